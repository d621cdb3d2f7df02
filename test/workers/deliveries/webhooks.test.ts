import type { ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { fileOf, fire, upload } from '../imports/exports';
import type { Client } from '../../support/client';
import { useHub } from '../../support/hub';
import { useReceivers, type Call, type Endpoint } from '../../support/receivers';
import { deliveriesTo, passTime } from './story';

const { receiver, environment } = useReceivers();
const hub = useHub({ federated: true, environment });

let commander: Client;
let center: Client;
let incidentId: string;
let hook: Endpoint;

beforeAll(async () => {
  commander = await hub.agency();
  center = await hub.agency({ jurisdiction: ['ID.34'] }, { administrator: true });
});

beforeEach(async () => {
  incidentId = await commander.openIncident();
  hook = await receiver.webhookOf(center, incidentId);
});

const publish = () => commander.publish(incidentId);
/** All at once, so that no retry comes of the time that publishing takes. */
async function publishSeveral(count: number): Promise<void> {
  await center.call('pauseDestination', { id: hook.id });
  for (let report = 0; report < count; report++) await publish();
  await center.call('resumeDestination', { id: hook.id });
}

const expectDeliveries = (expected: object[], to = hook, reader = center) => deliveriesTo(reader, to.id, expected);
const pauseOf = ({ lastAttemptAt, nextAttemptAt }: any) =>
  (Date.parse(nextAttemptAt) - Date.parse(lastAttemptAt)) / 1000;

/** The library's `verify` would refuse the timestamp of a hub whose clock has been moved. */
const signatureOf = ({ headers, body }: Call, secret: string) =>
  new Webhook(secret).sign(headers['webhook-id']!, new Date(Number(headers['webhook-timestamp']) * 1000), body);

test('a webhook gets the report’s .json, which the standardwebhooks library verifies', async () => {
  const { id, submittedAt } = await commander.publish(incidentId, 'id submittedAt');

  const [{ body, headers }] = (await hook.called(1)) as [Call];

  const data = await (await fetch(`${hub.url}/reports/${id}.json`, { headers: center.headers })).json();
  expect(new Webhook(hook.secret).verify(body, headers)).toEqual({
    type: 'ics209.published',
    timestamp: submittedAt,
    data,
  });
  expect(() => new Webhook(hook.secret).verify(body.replace('Banjir', 'Gempa'), headers)).toThrow('No matching');
});

test('a receiver that is down gets every report when it returns, in order, and repeats under one id', async () => {
  hook.answerWith(503);
  await publishSeveral(3);
  const [first] = await expectDeliveries([
    { state: 'WAITING', attempts: 1, failure: 'The receiver answered 503 Service Unavailable.' },
    { attempts: 0 },
    { attempts: 0 },
  ]);
  expect(pauseOf(first)).toBe(5);
  const metrics = await (await fetch(`${hub.url}/metrics`, { headers: hub.admin.headers })).text();
  expect(metrics).toContain('macs_deliveries_waiting{channel="webhook"} 3');
  expect(metrics).toContain('macs_deliveries_failing{channel="webhook"} 1');
  expect(metrics).toMatch(/macs_delivery_attempts_total\{channel="webhook",result="failed"\} [1-9]/);

  hook.answerWith(204);
  passTime(hub, 5);

  await expectDeliveries([1, 2, 3].map((reportNumber) => ({ reportNumber, state: 'DELIVERED' })));
  expect(hook.numbers).toEqual([1, 1, 2, 3]);
  const ids = hook.calls.map(({ headers }) => headers['webhook-id']);
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
});

test('Retry-After is honoured, and a redirect is a failure that is not followed', async () => {
  const elsewhere = receiver.endpoint();
  hook.answerWith(307, { location: elsewhere.url, 'retry-after': '900' });
  await publish();

  const [delivery] = await expectDeliveries([{ state: 'WAITING', failure: expect.stringContaining('not followed') }]);

  expect(pauseOf(delivery)).toBe(900);
  expect(elsewhere.calls).toEqual([]);
  await center.call('removeDestination', { id: hook.id });
});

test('a report that is refused five times is set aside so that newer ones flow, and can be sent again', async () => {
  hook.answer = (response, { event }) => response.writeHead(event.data.number === 1 ? 422 : 200).end();
  await publishSeveral(2);
  for (const attempts of [1, 2, 3, 4]) {
    await expectDeliveries([{ state: 'WAITING', attempts }, { attempts: 0 }]);
    passTime(hub, 40);
  }

  const [setAside] = await expectDeliveries([{ state: 'SET_ASIDE', attempts: 5 }, { state: 'DELIVERED' }]);
  const { deliveries } = await center.call(
    'destination',
    { id: hook.id },
    'deliveries(state: SET_ASIDE) { nodes { id } }',
  );
  expect(deliveries.nodes).toEqual([{ id: setAside.id }]);

  hook.answerWith(200);
  await center.call('resendDelivery', { id: setAside.id });
  await expectDeliveries([{ state: 'SET_ASIDE' }, {}, { reportNumber: 1, state: 'DELIVERED' }]);
});

test('410 disables a webhook and pausing holds it; a test still goes, and resuming loses nothing', async () => {
  const paused = await receiver.webhookOf(center, incidentId);
  await center.call('pauseDestination', { id: paused.id });
  hook.answerWith(410);
  await publish();
  await expectDeliveries([{ state: 'WAITING', attempts: 1, destinationState: 'DISABLED' }]);
  await publish();
  passTime(hub, 300);

  const tested = (id: string) => center.call('testDestination', { id }, 'state failure');
  expect(await tested(hook.id)).toEqual({ state: 'SET_ASIDE', failure: 'The receiver answered 410 Gone.' });
  expect(await tested(paused.id)).toEqual({ state: 'DELIVERED', failure: null });
  expect(paused.calls.map(({ event }) => event)).toMatchObject([{ type: 'destination.tested' }]);

  hook.answerWith(200);
  for (const { id } of [hook, paused]) await center.call('resumeDestination', { id });
  await Promise.all([hook.called(4), paused.called(3)]);
  expect([hook.numbers, paused.numbers]).toEqual([
    [1, undefined, 1, 2],
    [undefined, 1, 2],
  ]);
});

test('a replay sends what came after a cursor, even from before the webhook was added', async () => {
  const { cursor } = await publish();
  await publish();
  const late = await receiver.webhookOf(center, incidentId);
  await publish();
  await Promise.all([hook.called(3), deliveriesTo(center, late.id, [{ state: 'DELIVERED' }])]);

  await center.call('replayDestination', { id: late.id, after: cursor });

  const [third, , again] = await late.called(3);
  expect(late.numbers).toEqual([3, 2, 3]);
  expect(again!.headers['webhook-id']).toBe(third!.headers['webhook-id']);
  expect(await center.refusal('replayDestination', { id: late.id, after: '999999' })).toMatchObject({
    code: 'BAD_USER_INPUT',
  });
});

test('a hundred receivers that never answer delay no other, and removing them ends what they were owed', async () => {
  const held: ServerResponse[] = [];
  const silent = receiver.endpoint();
  silent.answer = (response) => held.push(response);
  const owner = await hub.agency({ jurisdiction: ['ID'] }, { administrator: true });
  const fields = (field: (index: number) => string) =>
    `mutation { ${Array.from({ length: 100 }, (_, n) => `n${n}: ${field(n)}`).join(' ')} }`;
  const added = await owner.query(fields(() => `addWebhook(input: { url: "${silent.url}" }) { webhook { id } }`));
  await publish();
  await silent.called(100);

  await publish();

  await hook.called(2);
  expect(held.filter(({ destroyed }) => !destroyed)).toHaveLength(100);
  await owner.query(fields((n) => `removeDestination(id: "${added[`n${n}`].webhook.id}") { id }`));
  for (const response of held) response.end();
  await deliveriesTo(owner, added.n0.webhook.id, [{ state: 'DELIVERED' }, { state: 'WITHDRAWN', attempts: 0 }]);
  expect(await owner.call('agency', { code: owner.agencyCode }, 'destinations { totalCount }')).toEqual({
    destinations: { totalCount: 0 },
  });
});

test('a retry is redacted afresh, and an agency that has been removed gets nothing more', async () => {
  const partner = await hub.agency({}, { administrator: true });
  await commander.call('addParticipant', { incidentId, agencyId: partner.agencyId, role: 'ASSISTING' });
  await commander.call('updateSituation', { incidentId, input: { remarks: 'Unconfirmed' } });
  const theirs = (await receiver.webhookOf(partner, incidentId)).answerWith(500);
  hook.answerWith(500);
  await publish();
  await Promise.all([expectDeliveries([{ attempts: 1 }]), expectDeliveries([{ attempts: 1 }], theirs, partner)]);

  await commander.call('removeParticipant', { incidentId, agencyId: partner.agencyId });
  await commander.call('setIcs209BlockAudience', { incidentId, block: 47, audience: 'COMMAND' });
  for (const endpoint of [hook, theirs]) endpoint.answerWith(200);
  passTime(hub, 5);
  await publish();

  expect((await hook.called(3)).map(({ event }) => event.data.remarks)).toEqual(['Unconfirmed', null, null]);
  await expectDeliveries(
    [{ state: 'WITHDRAWN', failure: expect.stringContaining('no longer has access') }],
    theirs,
    partner,
  );
  expect(theirs.numbers).toEqual([1]);
});

test('access that ends while the report is being read stops it too', async () => {
  const partner = await hub.agency({}, { administrator: true });
  await commander.call('addParticipant', { incidentId, agencyId: partner.agencyId, role: 'ASSISTING' });
  const theirs = await receiver.webhookOf(partner, incidentId);
  const draft = await commander.prepare(incidentId);
  let removal: Promise<unknown> | undefined;
  hub.beforeCall = (name, { document }) =>
    name === 'planning' &&
    JSON.stringify(document).includes('"withheldBlocks"') &&
    (removal ??= commander.call('removeParticipant', { incidentId, agencyId: partner.agencyId }));

  await commander.call('approveIcs209', draft);

  await expectDeliveries([{ state: 'WITHDRAWN', audience: 'PARTNER', attempts: 0 }], theirs, partner);
  expect(theirs.calls).toEqual([]);
});

test('command sees who was sent a report, who acknowledged it, and what failed; a center sees only itself', async () => {
  const [failing, silent] = [await hub.agency({}, { administrator: true }), await hub.agency()];
  for (const { agencyId } of [failing, silent]) await commander.call('shareWithCenter', { incidentId, agencyId });
  const broken = (await receiver.webhookOf(failing, incidentId)).answerWith(500);
  const { id } = await publish();
  await Promise.all([expectDeliveries([{ state: 'DELIVERED' }]), expectDeliveries([{ attempts: 1 }], broken, failing)]);

  const first = await center.call('acknowledgeIcs209', { id, note: 'Diterima' });
  expect(await center.call('acknowledgeIcs209', { id, note: 'Again' })).toEqual(first);

  const selection =
    'nodes { agency { id } deliveries { state failure destination { id } } acknowledgement { by note } }';
  const proofFor = async (reader: Client) => (await reader.call('proofOfDelivery', { reportId: id }, selection)).nodes;
  expect(await proofFor(commander)).toEqual(
    expect.arrayContaining([
      {
        agency: { id: center.agencyId },
        deliveries: [{ state: 'DELIVERED', failure: null, destination: null }],
        acknowledgement: { by: center.name, note: 'Diterima' },
      },
      {
        agency: { id: failing.agencyId },
        deliveries: [
          { state: 'WAITING', failure: 'The receiver answered 500 Internal Server Error.', destination: null },
        ],
        acknowledgement: null,
      },
      { agency: { id: silent.agencyId }, deliveries: [], acknowledgement: null },
    ]),
  );
  expect(await proofFor(center)).toMatchObject([{ deliveries: [{ destination: { id: hook.id } }] }]);
  expect(await center.refusal('acknowledgeIcs209', await commander.prepare(incidentId))).toMatchObject({
    code: 'NOT_FOUND',
  });
});

test.each([
  'ftp://example.org/in',
  'example.org/in',
  'https://user:pw@example.org',
  'http:///in',
  'https://example.org/a\nb',
])('%j is not taken as a URL', async (url) => {
  expect(await center.refusal('addWebhook', { input: { url } })).toMatchObject({ code: 'BAD_USER_INPUT' });
});

test('after a rotation both secrets sign for a day; neither is logged or journalled, nor is the URL’s path', async () => {
  const { secret } = await center.call('rotateWebhookSecret', { id: hook.id }, 'secret');
  await center.call('testDestination', { id: hook.id });
  hub.moveClock(24);
  await center.call('testDestination', { id: hook.id });

  const [during, after] = hook.calls as [Call, Call];
  expect(during.headers['webhook-signature']).toBe(
    `${signatureOf(during, secret)} ${signatureOf(during, hook.secret)}`,
  );
  expect(after.headers['webhook-signature']).toBe(signatureOf(after, secret));
  const written = JSON.stringify([hub.logged, await hub.sql('SELECT content FROM core.journal_entry')]);
  expect(written).toContain(hook.id);
  for (const text of [secret.slice(6), hook.secret.slice(6), new URL(hook.url).pathname])
    expect(written).not.toContain(text);
});

test('an imported report is sent only while it is under a day old', async () => {
  const importer = await hub.agency({}, { administrator: true });
  const endpoint = receiver.endpoint();
  const { webhook } = await importer.call('addWebhook', { input: { url: endpoint.url } }, 'webhook { id }');
  const times = [-30, -23, -2].map(hub.hoursFromNow);
  await importer.call('pauseDestination', webhook);

  await upload(importer, fileOf(times.map((asOf) => fire('2026-TXTXS-000001', asOf))));
  await deliveriesTo(importer, webhook.id, [{ reportNumber: 2 }, { reportNumber: 3 }]);
  hub.moveClock(2);
  await importer.call('resumeDestination', webhook);

  await deliveriesTo(importer, webhook.id, [{ state: 'WITHDRAWN' }, { state: 'DELIVERED' }]);
  expect(endpoint.numbers).toEqual([3]);
});
