import { useHub } from '../support/hub';
import { eventually } from '../support/wait';
import { operation, type Client } from '../support/client';

const hub = useHub({ federated: true });

const scrape = (client: Client) => fetch(`${hub.url}/metrics`, { headers: client.headers });

async function metric(series: string): Promise<number | undefined> {
  const line = (await (await scrape(hub.admin)).text()).split('\n').find((each) => each.startsWith(`${series} `));
  return line === undefined ? undefined : Number(line.split(' ')[1]);
}

test('the probes answer without a token', async () => {
  expect((await fetch(`${hub.url}/healthz`)).status).toBe(200);
  expect((await fetch(`${hub.url}/readyz`)).status).toBe(200);
});

test('metrics are for the hub administrator alone', async () => {
  expect((await scrape(hub.anonymous)).status).toBe(401);
  expect((await scrape(await hub.agency({}, { administrator: true }))).status).toBe(403);
  expect((await scrape(hub.admin)).status).toBe(200);
});

test('requests are counted by their outcome', async () => {
  const refused = 'macs_requests_total{type="mutation",outcome="UNAUTHENTICATED"}';
  const before = (await metric(refused)) ?? 0;

  await hub.anonymous.refusal('closeIncident', { incidentId: 'x' });

  expect(await metric(refused)).toBe(before + 1);
});

test('subscribers are counted, and each delivery’s lag is measured', async () => {
  const [commander, center] = [await hub.agency(), await hub.center('ID.34')];
  const flood = await commander.openIncident();
  await commander.publish(flood);
  const subscribers = () => metric('macs_subscribers{subscription="ics209Published"}');

  const stream = await center.listen('ics209Published', { after: '0', filter: { ids: [flood] } });
  await commander.publish(flood);
  await stream.take(2);

  expect(await subscribers()).toBe(1);
  // The first report was approved before the center subscribed, so fetching it says nothing of the hub's speed.
  expect(await metric('macs_delivery_lag_seconds_count')).toBe(1);
  stream.close();
  await eventually(async () => expect(await subscribers()).toBe(0));
});

test('compile lag and queue depth show a stuck worker, and fall to zero when it goes on', async () => {
  let resume!: () => void;
  const stuck = new Promise<void>((resolve) => (resume = resolve));
  hub.beforeCall = (name) => name === 'finance' && stuck;
  await (await hub.agency()).openIncident();
  hub.moveClock(1);

  expect(await metric('macs_compile_lag_seconds')).toBeGreaterThanOrEqual(3600);
  await eventually(async () => expect(await metric('macs_queue_depth{queue="snapshots"}')).toBeGreaterThan(0));
  resume();
  await eventually(async () => expect(await metric('macs_compile_lag_seconds')).toBe(0));
  await eventually(async () => expect(await metric('macs_queue_depth{queue="snapshots"}')).toBe(0));
});

test('a figure that cannot be read is left out, not shown as zero', async () => {
  hub.down.add('planning');

  expect(await metric('macs_compile_lag_seconds')).toBeUndefined();
});

test('one request id runs from the gateway through the subgraph to the job', async () => {
  const commander = await hub.agency();
  const incidentId = await commander.openIncident();

  await commander.send(operation('prepareIcs209', { incidentId }), { 'x-request-id': 'radio-room-17' });

  await eventually(() => {
    const lines = hub.logged.map((line) => JSON.parse(line)).filter(({ requestId }) => requestId === 'radio-room-17');
    expect(lines).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ fields: ['prepareIcs209'], outcome: 'OK' }),
        expect.objectContaining({ subgraph: 'planning', mutation: 'prepareIcs209' }),
        expect.objectContaining({ msg: 'Did a job' }),
      ]),
    );
  });
});
