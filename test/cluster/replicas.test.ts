import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { PartnerServer } from '../gateway/partners/partner';
import { operation } from '../support/client';
import { eventually } from '../support/wait';
import { Cluster, useCluster } from './support/cluster';
import { useTraffic } from './support/traffic';

const LIMIT = 20;

const partner = new PartnerServer('type Incident @key(fields: "id") { id: ID!  shelters: Int }', {
  Incident: { shelters: () => 3 },
});
const partnersFile = path.join(mkdtempSync(path.join(tmpdir(), 'macs-partners-')), 'partners.json');

beforeAll(async () => {
  await partner.start();
  writeFileSync(partnersFile, JSON.stringify({ subgraphs: [{ name: 'shelters', url: partner.url }] }));
});
afterAll(async () => {
  await partner.stop();
  rmSync(path.dirname(partnersFile), { recursive: true });
});

const cluster = useCluster(
  new Cluster({ settings: { MACS_PARTNERS_FILE: partnersFile }, replicas: { planning: 2, logistics: 2, workers: 1 } }),
);

describe('replicas of a subgraph behind one address', () => {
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

  test('each serve a partner’s subgraph, and sign for it with the hub’s one key', async () => {
    const commander = await cluster.agency();
    const id = await commander.openIncident();
    const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', cluster.url));

    for (const gateway of cluster.gateways) {
      const asked = () => cluster.through(gateway, commander).query(`{ incident(id: "${id}") { name shelters } }`);
      expect(await eventually(asked)).toEqual({ incident: { name: 'Banjir Contoh', shelters: 3 } });
      const token = partner.requests.at(-1)!.headers.authorization!.slice('Bearer '.length);
      expect((await jwtVerify(token, keys, { audience: 'shelters' })).payload.sub).toBe(commander.memberId);
    }
  });

  // Last, since it leaves them with a low limit.
  test('count one token’s requests together', async () => {
    for (const gateway of cluster.gateways) await gateway.kill();
    await Promise.all(cluster.gateways.map((gateway) => gateway.start({ MACS_RATE_LIMIT: String(LIMIT) }).ready()));
    const member = await cluster.agency();
    const statuses: number[] = [];

    for (let turn = 0; turn < LIMIT + 2; turn++) {
      statuses.push((await cluster.through(cluster.gateways[turn % 2]!, member).send(operation('viewer'))).status);
    }

    expect(statuses).toEqual([...Array(LIMIT).fill(200), 429, 429]);
  });
});
