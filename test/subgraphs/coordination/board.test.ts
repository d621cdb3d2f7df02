import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';

const TILES = 'https://tiles.example.org/light/{z}/{x}/{y}.png?key=1';
const hub = useHub({ environment: { MACS_MAP_TILES: TILES, MACS_MAP_CREDIT: '© Contoh' } });

const names = async (reader: Client, args: object = {}): Promise<string[]> =>
  (await reader.call('incidentBoard', args, 'nodes { incident { name } }')).nodes.map(
    (node: any) => node.incident.name,
  );

test('the board puts the latest news first, can be entered at any position, and is searched', async () => {
  const commander = await hub.agency();
  const reported = await commander.openIncident({ name: 'Oldest', startedAt: hub.hoursFromNow(-30) });
  await commander.openIncident({ name: 'Newest', startedAt: hub.hoursFromNow(-1) });
  await commander.openIncident({ name: 'Between 100%', startedAt: hub.hoursFromNow(-10) });
  expect(await names(commander)).toEqual(['Newest', 'Between 100%', 'Oldest']);

  await commander.publish(reported);

  expect(await names(commander)).toEqual(['Oldest', 'Newest', 'Between 100%']);
  const page = 'totalCount nodes { place incident { name } } pageInfo { hasNextPage endCursor }';
  expect(await commander.call('incidentBoard', { after: '1', first: 1 }, page)).toEqual({
    totalCount: 3,
    nodes: [{ place: 'Kabupaten Sleman, Daerah Istimewa Yogyakarta', incident: { name: 'Newest' } }],
    pageInfo: { hasNextPage: true, endCursor: '2' },
  });
  expect(await names(commander, { filter: { search: 'EST' } })).toEqual(['Oldest', 'Newest']);
  expect(await names(commander, { filter: { search: '%' } })).toEqual(['Between 100%']);
});

test('each center has its own reports to acknowledge, and command has none', async () => {
  const [commander, province, regency] = await Promise.all([hub.agency(), hub.center('ID.33'), hub.center('ID.33.01')]);
  const incidentId = await commander.openIncident({ name: 'Reported', region: 'ID.33.01' });
  await commander.openIncident({ name: 'Silent', region: 'ID.33.01' });
  const first = await commander.publish(incidentId);
  const entryFor = async (reader: Client) =>
    (await reader.call('incidentBoard', { first: 1 }, 'nodes { reportToAcknowledge acknowledgement { by } }')).nodes[0];

  await province.call('acknowledgeIcs209', { id: first.id });

  expect(await entryFor(province)).toEqual({ reportToAcknowledge: null, acknowledgement: { by: province.name } });
  expect(await entryFor(regency)).toEqual({ reportToAcknowledge: first.id, acknowledgement: null });
  expect(await entryFor(commander)).toEqual({ reportToAcknowledge: null, acknowledgement: null });
  expect(await names(regency, { unacknowledged: true })).toEqual(['Reported']);
  expect(await province.call('incidentBoard', { unacknowledged: true }, 'totalCount')).toEqual({ totalCount: 0 });
  const pins = (reader: Client) => reader.call('incidentClusters', { unacknowledged: true }, 'pin { name }');
  expect(await pins(regency)).toEqual([{ pin: { name: 'Reported' } }]);
  expect([await pins(province), await pins(commander), await pins(hub.anonymous)]).toEqual([[], [], []]);

  const second = await commander.publish(incidentId);
  expect(await entryFor(province)).toEqual({ reportToAcknowledge: second.id, acknowledgement: null });
});

test('a range of start dates takes in its first moment and not its last, in lists, feeds and subscriptions', async () => {
  const commander = await hub.agency();
  const range = { startedFrom: '2025-03-01T00:00:00+07:00', startedBefore: '2025-03-03T00:00:00+07:00' };
  const starts = {
    Before: '2025-02-28T23:59:59+07:00',
    First: range.startedFrom,
    After: range.startedBefore,
    Last: '2025-03-02T23:59:59+07:00',
  };
  const stream = await commander.listen('ics209Published', { filter: range }, 'incidentName');
  for (const [name, startedAt] of Object.entries(starts)) {
    await commander.publish(await commander.openIncident({ name, startedAt }));
  }
  const feed = (query: string) => fetch(`${hub.url}/feeds/incidents.geojson?${query}`, { headers: commander.headers });

  expect(await names(commander, { filter: range })).toEqual(['Last', 'First']);
  expect(await names(commander, { filter: { startedBefore: range.startedFrom } })).toEqual(['Before']);
  expect(await stream.take(2)).toEqual([{ incidentName: 'First' }, { incidentName: 'Last' }]);
  const { features }: any = await (await feed(`startedFrom=${range.startedBefore}`)).json();
  expect(features).toMatchObject([{ properties: { name: 'After' } }]);

  expect((await feed('startedFrom=yesterday')).status).toBe(400);
  const backwards = { startedFrom: range.startedBefore, startedBefore: range.startedFrom };
  expect(await commander.refusal('incidents', { filter: backwards })).toEqual({
    code: 'BAD_USER_INPUT',
    message: expect.stringContaining('needs a `startedFrom` earlier than its `startedBefore`'),
  });
});

test('clusters hold every incident once, and part as the box narrows', async () => {
  const commander = await hub.agency();
  const at = (latitude: number, longitude: number) => ({ latitude, longitude });
  for (const place of [
    { name: 'West', point: at(-7, 110) },
    { name: 'Beside it', point: at(-7, 110.1) },
    { name: 'Far', point: at(-2, 140), region: 'ID.91' },
    { region: 'ID.34.02' },
    { region: 'ID.34.02.01' },
    { name: 'Nowhere', region: null },
  ]) {
    await commander.openIncident(place);
  }
  const clusters = (within?: object) =>
    commander.call('incidentClusters', { within }, 'count region point { longitude } pin { name }');
  const unlocated = [
    { count: 2, region: 'ID.34.02', point: null, pin: null },
    { count: 1, region: null, point: null, pin: { name: 'Nowhere' } },
  ];
  const holding = async (within: object | undefined, expected: object[]) => {
    const found = await clusters(within);
    expect(found).toEqual(expect.arrayContaining(expected));
    expect(found).toHaveLength(expected.length);
  };

  await holding(undefined, [
    { count: 2, region: 'ID.34.04', point: { longitude: 110.05 }, pin: null },
    { count: 1, region: 'ID.91', point: { longitude: 140 }, pin: { name: 'Far' } },
    ...unlocated,
  ]);
  await holding({ southWest: at(-8, 109.5), northEast: at(-6, 110.5) }, [
    { count: 1, region: 'ID.34.04', point: { longitude: 110 }, pin: { name: 'West' } },
    { count: 1, region: 'ID.34.04', point: { longitude: 110.1 }, pin: { name: 'Beside it' } },
    ...unlocated,
  ]);
  const within = { southWest: at(0, 10), northEast: at(1, 9) };
  expect(await commander.refusal('incidentClusters', { within })).toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('a tile server is the one other host that the console may load from, and only pictures', async () => {
  const policy = (await fetch(hub.url)).headers.get('content-security-policy')!.split('; ');

  expect(policy.filter((part) => part.includes('//'))).toEqual([
    "img-src 'self' data: blob: https://tiles.example.org",
  ]);
  expect(await (await fetch(`${hub.url}/map-tiles.json`)).json()).toEqual({ url: TILES, credit: '© Contoh' });
});
