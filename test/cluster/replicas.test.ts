import { operation } from '../support/client';
import { useCluster } from './support/cluster';
import { useTraffic } from './support/traffic';

const LIMIT = 20;

describe('replicas of a subgraph behind one address', () => {
  const cluster = useCluster({ replicas: { planning: 2, logistics: 2 } });
  const startTraffic = useTraffic(cluster);

  test('share the work, and the loss of either loses nothing', async () => {
    const traffic = await startTraffic();
    const replicas = cluster.replicasOf('planning');
    for (const { port } of replicas) expect(cluster.relays.get('planning')!.answered.get(port)).toBeGreaterThan(0);

    for (const replica of replicas) {
      await replica.kill();
      await traffic.flows();
      await cluster.mend();
    }

    await traffic.expectNothingLost();
  });

  test('give five units to exactly five of twenty callers, through both gateways', async () => {
    const owner = await cluster.agency();
    const input = { name: 'Tankers', category: 'VEHICLE', kind: 'water tanker', quantity: 5 };
    const { id: resourceId } = await owner.call('registerResource', { input });
    const incidents = await Promise.all([1, 2, 3, 4].map(() => owner.openIncident()));

    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, index) =>
        cluster
          .through(cluster.gateways[index % 2]!, owner)
          .send(operation('commitResource', { incidentId: incidents[index % 4], resourceId })),
      ),
    );

    expect(answers.flatMap(({ errors }) => errors?.[0].extensions.code ?? [])).toEqual(Array(15).fill('CONFLICT'));
    expect(await owner.call('resources', { filter: { agencyId: owner.agencyId } }, 'nodes { available }')).toEqual({
      nodes: [{ available: 0 }],
    });
  });
});

describe('two gateways', () => {
  const cluster = useCluster({ settings: { MACS_RATE_LIMIT: String(LIMIT) }, replicas: { workers: 1 } });

  test('count one token’s requests together', async () => {
    const member = await cluster.agency();
    const statuses: number[] = [];

    for (let turn = 0; turn < LIMIT + 2; turn++) {
      statuses.push((await cluster.through(cluster.gateways[turn % 2]!, member).send(operation('viewer'))).status);
    }

    expect(statuses).toEqual([...Array(LIMIT).fill(200), 429, 429]);
  });

  test('close a stream on one when its token is revoked through the other', async () => {
    const commander = await cluster.agency();
    await commander.publish(await commander.openIncident());
    const elsewhere = cluster.through(cluster.gateways[1]!, commander);
    const socket = elsewhere.subscribe('ics209Published', { after: '0' });
    const events = await elsewhere.listen('ics209Published', { after: '0' });
    await Promise.all([socket.take(1), events.take(1)]);

    await cluster.through(cluster.gateways[0]!, cluster.admin).call('revokeToken', { id: commander.tokenId });

    expect(await socket.ended()).toBe(4403);
    await events.ended();
    expect(events.results.at(-1)).toMatchObject({ errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] });
  });

  test('apply a mutation once when it is sent to both with one idempotency key', async () => {
    const commander = await cluster.agency();
    const incidentId = await commander.openIncident();
    const cost = operation('recordCost', { incidentId, input: { description: 'Sandbags', amount: '250' } });

    const [one, other] = await Promise.all(
      cluster.gateways.map((gateway) => cluster.through(gateway, commander).send(cost, { 'idempotency-key': 'once' })),
    );

    expect(other).toEqual(one);
    expect(await commander.call('incident', { id: incidentId }, 'costs { nodes { id } }')).toEqual({
      costs: { nodes: [one.data.recordCost] },
    });
  });
});
