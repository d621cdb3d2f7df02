/** One process fuses the subgraphs, and a cluster plans across them. Nobody is to be able to tell which has answered. */
import { TestHub, useHub } from '../support/hub';
import { useReceivers } from '../support/receivers';
import { plainFieldsOf, selecting } from '../support/selections';
import { eventually } from '../support/wait';
import { setScene, type Name, type Scene } from './scene';

const { environment } = useReceivers({ MACS_WEBHOOK_ALLOW: '' });
const fused = useHub({ environment, federated: false });
const planned = new TestHub({ environment, federated: true });
let scene: Scene;

beforeAll(async () => {
  scene = await setScene(fused);
  await scene.commander.call('setSharing', { incidentId: scene.incidentId, input: { public: true } });
  planned.databaseUrl = fused.databaseUrl;
  await planned.start();
  const moment = fused.now();
  jest.spyOn(fused.running.platform, 'clock').mockReturnValue(moment);
  jest.spyOn(planned.running.platform, 'clock').mockReturnValue(moment);
});
afterAll(() => planned.stop());

const READERS: Name[] = ['commander', 'partner', 'center', 'anonymous'];

/** Tried again on a difference, since the workers may still be compiling. */
const expectSameAnswers = (query: string) =>
  eventually(async () => {
    for (const reader of READERS) {
      const { headers } = scene.cast[reader];
      const [one, other] = await Promise.all([fused, planned].map((hub) => hub.anonymous.send({ query }, headers)));
      if (reader === 'commander') expect(one.errors).toBeUndefined();
      expect([reader, one.data, one.errors?.[0].extensions]).toEqual([
        reader,
        other.data,
        other.errors?.[0].extensions,
      ]);
    }
  });

const selectionsOf = (type: string) => plainFieldsOf(type).map((field) => [field.name, selecting(field, 2)]);

test.each(selectionsOf('Query').filter(([name]) => name !== 'forms'))('Query.%s', (_, selection) =>
  expectSameAnswers(`{ ${selection} }`),
);

test.each(selectionsOf('Incident'))('Incident.%s', (_, selection) =>
  expectSameAnswers(`{ incident(id: "${scene.incidentId}") { ${selection} } }`),
);

test.each(selectionsOf('OperationalPeriod'))('OperationalPeriod.%s', (_, selection) =>
  expectSameAnswers(`{ incident(id: "${scene.incidentId}") { operationalPeriods { ${selection} } } }`),
);

test.each(['id', 'id name', 'id region', 'id ... on Incident { point { latitude } latestIcs209 { number } }'])(
  'an incident that the caller has been shut out of, asked for its %s',
  async (selection) => {
    const commander = await fused.agency();
    const incidentId = await commander.openIncident();
    const owner = await fused.partnerIn(incidentId, commander);
    const resource = await owner.call('registerResource', {
      input: { name: 'Boat', kind: 'boat', category: 'VESSEL' },
    });
    const { id } = await owner.call('commitResource', { incidentId, resourceId: resource.id });
    await commander.call('releaseResource', { deploymentId: id });
    await commander.call('removeParticipant', { incidentId, agencyId: owner.agencyId });

    const query = `{ resources(filter: { agencyId: "${owner.agencyId}" }) {
      nodes { deployments { nodes { id incident { ${selection} } } } }
    } }`;
    const answer = await owner.send({ query });

    expect(answer.data.resources.nodes).toMatchObject([{ deployments: { nodes: [{ id }] } }]);
    expect(JSON.stringify(answer)).not.toMatch(/Banjir|ID\.34/);
    expect(answer).toEqual(await planned.anonymous.send({ query }, owner.headers));
  },
);
