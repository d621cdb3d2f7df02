import { operation } from '../support/client';
import { eventually } from '../support/wait';
import { Relay } from './support/relay';
import { cluster } from './support/shared';
import { useTraffic } from './support/traffic';

const SANDBAGS = { description: 'Sandbags', amount: '250' };
const LIVE_COST = 'liveIcs209 { costToDate { amount } }';

describe('crashes', () => {
  const startTraffic = useTraffic(cluster);

  test('kill -9 of a gateway: its writers and subscribers carry on through the other', async () => {
    const traffic = await startTraffic();

    await cluster.gateways[1]!.kill();
    await traffic.flows();

    await traffic.expectNothingLost();
    const moved = traffic.subscribers.filter(({ connections }) => connections > 1);
    expect(moved.map(({ transport }) => transport)).toEqual(['WebSocket', 'SSE']);
  });

  test('kill -9 of Planning in the middle of a write: no report is numbered twice, and no stream drops', async () => {
    const traffic = await startTraffic();

    await cluster.postgres.whileLocked('planning.ics209', async (blocked) => {
      await blocked();
      await cluster.role('planning').kill();
    });
    await eventually(() => expect(traffic.setbacks.join()).toMatch(/planning/));
    await traffic.flows(['costs']);
    await cluster.mend();
    await traffic.flows();

    await traffic.expectNothingLost();
    expect(traffic.subscribers.map(({ connections }) => connections)).toEqual([1, 1, 1, 1]);
  });

  test('kill -9 of a worker in mid-compile: the other finishes its draft and its live snapshot', async () => {
    const [doomed, survivor] = cluster.replicasOf('workers');
    // One worker runs alone at first, and is kept waiting for Operations' facts, so the jobs are certainly in its hands.
    const operations = await new Relay([cluster.role('operations').port]).start();
    try {
      await Promise.all([doomed!.kill(), survivor!.kill()]);
      await doomed!.start({ MACS_OPERATIONS_URL: operations.url, MACS_SUBGRAPH_TIMEOUT_MS: '120000' }).ready();
      const traffic = await startTraffic();
      const { commander } = traffic;
      const incidentId = await commander.openIncident();
      const live = async () => (await commander.call('incident', { id: incidentId }, LIVE_COST)).liveIcs209;
      await eventually(async () => expect(await live()).toEqual({ costToDate: null }));

      operations.holding = incidentId;
      await commander.call('recordCost', { incidentId, input: SANDBAGS });
      const draft = traffic.write('prepareIcs209', { incidentId }, 'costToDate { amount }');
      await eventually(() => expect(operations.held).toBe(2));
      await survivor!.start().ready();
      expect(await live()).toEqual({ costToDate: null });
      await doomed!.kill();

      expect(await draft).toEqual({ costToDate: { amount: '250' } });
      await eventually(async () => expect(await live()).toEqual({ costToDate: { amount: '250' } }));
      await traffic.flows();
      await traffic.expectNothingLost();
    } finally {
      await doomed!.kill();
      await operations.stop();
    }
  });

  test('kill -9 of every worker: what was written meanwhile is compiled when one returns', async () => {
    const traffic = await startTraffic();
    const workers = cluster.replicasOf('workers');

    await Promise.all(workers.map((worker) => worker.kill()));
    await traffic.flows(['costs']);
    const finished = traffic.stopWriting();
    await workers[0]!.start().ready();
    await finished;

    await traffic.expectNothingLost();
  });

  test('kill -9 of PostgreSQL: every role outlives it, says that it is not ready, and then goes on', async () => {
    const traffic = await startTraffic();

    await cluster.postgres.kill();
    for (const replica of cluster.replicas) {
      expect([await replica.status('/healthz'), await replica.status('/readyz')]).toEqual([200, 503]);
    }
    const refused = await traffic.commander.send(operation('viewer'));
    expect(refused).toMatchObject({ status: 503, errors: [{ extensions: { code: 'UNAVAILABLE' } }] });
    await cluster.postgres.start();
    await traffic.flows();

    await traffic.expectNothingLost();
    expect(cluster.replicas.filter(({ running }) => !running)).toEqual([]);
    expect(JSON.stringify([refused, traffic.setbacks])).not.toMatch(/127\.0\.0\.1|ECONN|terminat|SELECT/);
  });
});
