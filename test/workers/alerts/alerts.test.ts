import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { importFile } from '../imports/exports';
import { built } from '../../support/built';
import { unique, type Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { eventually } from '../../support/wait';
import { bmkg, cap, info, quake, rss, SENDER } from './messages';

interface Page {
  body?: string | Buffer;
  status?: number;
  headers?: Record<string, string>;
}

/** A sender's site, on loopback. */
const pages: Record<string, Page> = { '/index.xml': { body: rss(), headers: { etag: '"0"' } } };
const requests: string[] = [];
const site = createServer(({ url = '', headers: { 'if-none-match': held } }, response) => {
  const { body, status = 200, headers } = pages[url.split('?')[0]!] ?? { status: 404 };
  const answer = held && held === headers?.etag ? 304 : status;
  requests.push(`${url} ${answer}`);
  response.writeHead(answer, headers).end(answer === 200 ? body : undefined);
});
const environment = { MACS_ALERT_FEEDS: '', MACS_ALERT_POLL_SECONDS: '1', MACS_MAX_ALERT_BYTES: '10000' };
let origin: string;

beforeAll(async () => {
  await once(site.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${(site.address() as AddressInfo).port}`;
  environment.MACS_ALERT_FEEDS = `${origin}/index.xml?key=hidden`;
});
const hub = useHub({ environment });
afterAll(() => site.close());

let center: Client;
let company: Client;
beforeAll(async () => {
  center = await hub.center('ID.33');
  company = await hub.agency({}, { administrator: true });
});

const send = (text: string, sender = hub.admin) => importFile(sender, Buffer.from(text));

/** The alerts whose identifier starts so. */
async function listed(reader: Client, start: string, selection = '', args = {}): Promise<any[]> {
  const { nodes } = await reader.call('alerts', args, `nodes { identifier ${selection} }`);
  return nodes.filter(({ identifier }: any) => identifier?.startsWith(start));
}

async function received(parts = {}, infos?: string): Promise<string> {
  const identifier = unique('alert');
  await send(cap({ identifier, ...parts }, infos));
  return (await listed(center, identifier, 'id'))[0].id;
}

const following = (identifier: string, msgType: string, hour: number) => ({
  msgType,
  sent: `2026-01-05T${hour}:00:00+07:00`,
  references: `${SENDER},${identifier},2026-01-05T14:00:00+07:00`,
});

test('an imported alert reaches the centers that it may concern, and a second import adds nothing', async () => {
  const inRegion = (region: string) => center.listen('alertChanged', { filter: { region } }, 'identifier');
  const [sleman, cilacap] = [await inRegion('ID.34.04'), await inRegion('ID.33.01')];
  const alert = cap({ identifier: 'java' });

  expect(await send(alert)).toMatchObject({ state: 'DONE', kind: 'ALERTS', records: 1, newRecords: 1 });
  expect(await send(alert)).toMatchObject({ state: 'DONE', newRecords: 0, updatedRecords: 0 });
  await send(cap({ identifier: 'unplaced' }, info({}, '<areaDesc>Pesisir selatan</areaDesc>')));

  expect(await cilacap.take(2)).toEqual([{ identifier: 'java' }, { identifier: 'unplaced' }]);
  expect(await sleman.take(1)).toEqual([{ identifier: 'unplaced' }]);
  expect(await listed(center, 'java', 'state hubWide')).toEqual([
    { identifier: 'java', state: 'CURRENT', hubWide: true },
  ]);
  expect(await listed(center, 'java', '', { filter: { hazards: ['TSUNAMI'] } })).toEqual([]);
});

test('updates and cancellations supersede, in whatever order they come, and a test cancels nothing real', async () => {
  const thread = async () =>
    (await listed(center, 'k-', 'state', { history: true })).map((each) => `${each.identifier} ${each.state}`).sort();
  await send(cap({ identifier: 'k-2', ...following('k-1', 'Update', 15) }, info({ expires: '2026-01-06T00:00:00Z' })));
  await send(cap({ identifier: 'k-1' }));
  await send(cap({ identifier: 'test', status: 'Test', ...following('k-2', 'Cancel', 16) }, ''));

  expect(await thread()).toEqual(['k-1 SUPERSEDED', 'k-2 EXPIRED']);
  expect(await listed(center, 'k-', 'supersedes { identifier }')).toEqual([
    { identifier: 'k-2', supersedes: [{ identifier: 'k-1' }] },
  ]);

  await send(cap({ identifier: 'k-3', ...following('k-2', 'Cancel', 17) }, ''));

  expect(await thread()).toEqual(['k-1 SUPERSEDED', 'k-2 CANCELLED', 'k-3 CANCELLED']);
  expect(await listed(center, 'k-', '', { filter: { hazards: ['FLOOD'] } })).toEqual([{ identifier: 'k-3' }]);
});

test('an earthquake in two of BMKG’s feeds is one, which keeps what each says', async () => {
  const strong = bmkg([quake({ Potensi: 'Berpotensi tsunami' }), quake({ Coordinates: '2.10,126.90' })]);
  const felt = bmkg(
    quake({ DateTime: '2026-02-01T03:04:07+00:00', Magnitude: '5.6', Potensi: 'Dirasakan', Dirasakan: 'IV Contoh' }),
  );

  const outcomes = [await send(strong), await send(felt), await send(strong), await send(felt)];

  expect(outcomes.map((each) => `${each.newRecords}+${each.updatedRecords}`)).toEqual(['2+0', '0+1', '0+0', '0+0']);
  const selection = 'nodes { description earthquake { magnitude tsunamiPotential felt } }';
  // A tsunami concerns other provinces too.
  expect(
    (await center.call('alerts', { filter: { hazards: ['EARTHQUAKE'], region: 'ID.51' } }, selection)).nodes,
  ).toEqual([
    { description: 'Berpotensi tsunami', earthquake: { magnitude: 5.6, tsunamiPotential: true, felt: 'IV Contoh' } },
  ]);
});

test('what an agency imports is its own: it neither warns another, nor cancels or forestalls the hub’s', async () => {
  await send(cap({ identifier: 'own-1' }, info({ headline: 'Palsu' })), company);
  expect(await listed(company, 'own-', 'hubWide')).toEqual([{ identifier: 'own-1', hubWide: false }]);
  expect(await listed(center, 'own-')).toEqual([]);

  await send(cap({ identifier: 'own-1' }, info({ headline: 'Asli' })));
  expect(await listed(company, 'own-', 'headline')).toEqual([{ identifier: 'own-1', headline: 'Asli' }]);

  await send(cap({ identifier: 'own-2', ...following('own-1', 'Cancel', 15) }, ''), company);
  expect(await listed(center, 'own-', 'state')).toEqual([{ identifier: 'own-1', state: 'CURRENT' }]);
});

test('an alert that is not for the public goes to centers alone', async () => {
  const id = await received({ scope: 'Restricted' });

  expect(await center.call('alert', { id }, 'restricted')).toEqual({ restricted: true });
  expect(await company.call('alert', { id })).toBeNull();
});

describe('opening an incident from an alert', () => {
  const OPENED = 'id name hazard startedAt region timeZone point { latitude longitude } exercise';

  test('takes what the alert tells, and is not done twice, even from its update', async () => {
    const area = '<areaDesc>Bali</areaDesc><circle>-8.5,115.2 10</circle>';
    const alertId = await received({}, info({ onset: '2026-01-05T16:00:00+08:00' }, area));
    const { identifier } = await center.call('alert', { id: alertId }, 'identifier');

    const incident = await center.call('openIncidentFromAlert', { alertId }, OPENED);
    const updateId = await received(following(identifier, 'Update', 18), info({}, area));

    expect(incident).toMatchObject({
      ...{ name: 'Banjir, Bali', hazard: 'FLOOD', startedAt: '2026-01-05T08:00:00.000Z', exercise: false },
      ...{ region: 'ID.51', timeZone: 'Asia/Makassar', point: { latitude: -8.5, longitude: 115.2 } },
    });
    expect((await center.refusal('openIncidentFromAlert', { alertId: updateId })).code).toBe('CONFLICT');
    const other = await center.call('openIncidentFromAlert', { alertId, input: { region: 'ID.51.03' } });
    expect(await center.call('alert', { id: updateId }, 'incidents { id }')).toEqual({
      incidents: [{ id: incident.id }, other],
    });
    expect(await company.call('alert', { id: updateId }, 'incidents { id }')).toEqual({ incidents: [] });
  });

  test('from an exercise makes a drill, and never a real incident', async () => {
    const alertId = await received({ status: 'Exercise' });

    expect((await center.refusal('openIncidentFromAlert', { alertId, input: { exercise: false } })).code).toBe(
      'BAD_USER_INPUT',
    );
    expect(await center.call('openIncidentFromAlert', { alertId }, 'exercise')).toEqual({ exercise: true });
  });
});

describe('the poller', () => {
  const feed = async () => (await center.call('alertFeeds', {}, 'url problem'))[0];
  const count = (request: string) => requests.filter((each) => each === request).length;

  test('fetches each alert of an index once, retries what is missing, and then asks only whether it has changed', async () => {
    pages['/1.xml'] = { status: 302, headers: { location: '/moved.xml' } };
    pages['/moved.xml'] = { body: cap({ identifier: 'polled-1' }) };
    pages['/index.xml'] = { body: rss('/2.xml', `${origin}/1.xml`), headers: { etag: '"1"' } };

    await eventually(async () =>
      expect(await feed()).toEqual({
        url: `${origin}/index.xml`,
        problem: expect.stringMatching(/^1 of its 2 .* 404/),
      }),
    );
    expect(await listed(center, 'polled-')).toEqual([{ identifier: 'polled-1' }]);
    requests.length = 0;
    pages['/2.xml'] = { body: cap({ identifier: 'polled-2' }) };

    await eventually(() => expect(count('/index.xml?key=hidden 304')).toBe(1));
    expect([count('/1.xml 302'), count('/2.xml 200')]).toEqual([0, 1]);
    expect(await listed(center, 'polled-')).toHaveLength(2);
    expect((await feed()).problem).toBeNull();
    expect(hub.logged.join()).not.toContain('key=hidden');
  });

  const inFeed = (...alerts: string[]) =>
    `<feed xmlns="http://www.w3.org/2005/Atom">${alerts.map((each) => `<entry><content>${each}</content></entry>`).join('')}</feed>`;

  test.each([
    ['CAP', inFeed(cap({ sent: 'kemarin' }), cap({}, info({ headline: 'Sound CAP' }))), '<sent> is "kemarin"'],
    ['BMKG', bmkg([null, quake({ Coordinates: '2.10,96.50', Wilayah: 'Sound BMKG' })]), 'Earthquake 1'],
  ])('files the sound alerts of a %s feed that has a malformed one, and names that', async (kind, body, cause) => {
    pages['/index.xml'] = { body };

    await eventually(async () => expect((await feed()).problem).toContain(cause));
    const { nodes } = await center.call('alerts', {}, 'nodes { headline }');
    expect(nodes).toContainEqual({ headline: expect.stringContaining(`Sound ${kind}`) });
  });

  test.each<[string, () => Page, string]>([
    // The same mock, under a name that the operator did not give.
    [
      'a link to another site',
      () => ({ body: rss(`${origin.replace('127.0.0.1', 'localhost')}/elsewhere.xml`) }),
      'not the site',
    ],
    [
      'too much once unpacked',
      () => ({ body: gzipSync(rss() + ' '.repeat(20_000)), headers: { 'content-encoding': 'gzip' } }),
      'MACS_MAX_ALERT_BYTES',
    ],
  ])('refuses %s, and says so', async (_, page, cause) => {
    pages['/index.xml'] = page();

    await eventually(async () => expect((await feed()).problem).toContain(cause));
    expect(requests.join()).not.toContain('elsewhere');
  });

  test('is given to one worker at a time, and to another once that one has gone quiet', async () => {
    const { takeTurn, endTurn } = built('subgraphs/coordination/alerts/feeds');
    const worker = new (built('core/context').Context)(hub.running.platform, { actor: { kind: 'service' } });
    const race = async () => (await Promise.all([1, 2, 3].map(() => takeTurn(worker, 'feed')))).filter(Boolean);

    const first = await race();
    const meanwhile = await race();
    hub.moveClock(1);
    const second = await race();

    expect([first.length, meanwhile.length, second.length]).toEqual([1, 0, 1]);
    expect([await endTurn(worker, first[0]), await endTurn(worker, second[0])]).toEqual([false, true]);
  });
});

test('after a year an alert goes, unless it still holds, or an incident came of it or of what it replaces', async () => {
  for (const identifier of ['old-plain', 'old-answered']) {
    await send(cap({ identifier }));
    await send(cap({ identifier: `${identifier}-update`, ...following(identifier, 'Update', 15) }));
  }
  await send(cap({ identifier: 'old-lasting' }, info({ expires: '2099-01-01T00:00:00+07:00' })));
  const all = (selection?: string) => listed(center, 'old-', selection, { history: true });
  const { id: alertId } = (await all('id')).find(({ identifier }) => identifier === 'old-answered');
  await center.call('openIncidentFromAlert', { alertId });
  hub.moveClock(366 * 24);
  await send(cap({ identifier: 'old-but-just-come' }));

  await hub.stop();
  await hub.start();

  await eventually(async () =>
    expect((await all()).map(({ identifier }) => identifier).sort()).toEqual([
      'old-answered',
      'old-answered-update',
      'old-but-just-come',
      'old-lasting',
    ]),
  );
});
