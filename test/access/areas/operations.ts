import { unique } from '../../support/client';
import { documentRules } from '../documents';
import { change, COMMANDERS, joined, made, onIncident, PLANNING, TACTICS, type Names } from '../rule';
import { COMMAND, day, deploy, PARTNERS, work, type Scene } from '../scene';

const ASSIGNING: Names = [...TACTICS, 'resourcesUnit'];
const FLYING: Names = [...COMMANDERS, 'operationsChief'];

const division = () => ({ input: { name: unique('Division'), kind: 'DIVISION' } });
const newDivision = (scene: Scene) => made(scene, 'addDivision', division());
const newWork = async ({ commander, periodId }: Scene): Promise<string> =>
  (await commander.call('planWorkAssignment', { periodId, input: work() })).id;
const assignment = async (scene: Scene) => ({
  id: await newWork(scene),
  input: { deploymentId: await deploy(scene.commander, scene.incidentId) },
});

async function mission(scene: Scene) {
  const input = { name: unique('Heli'), category: 'HELICOPTER', kind: 'Helicopter' };
  const { id: resourceId } = await scene.commander.call('registerResource', { input });
  const deploymentId = await made(scene, 'commitResource', { resourceId });
  const { from: startsAt, to: endsAt } = day(0);
  return { input: { deploymentId, function: 'Cargo', startsAt, endsAt, flyFrom: 'Base', flyTo: 'Camp' } };
}

async function newMission(scene: Scene) {
  const planned = await mission(scene);
  return { ...planned, ...(await scene.commander.call('planMission', { periodId: scene.periodId, ...planned })) };
}

async function part({ commander, periodId }: Scene) {
  const { ics204s } = await commander.call('operationalPeriod', { id: periodId }, 'ics204s { part { id } }');
  return { divisionId: ics204s[0].part.id };
}

const ofDivision = { per: 'period', part, prepares: ASSIGNING, approves: PLANNING } as const;

export default joined(
  {
    // prettier-ignore
    mutations: {
      addDivision:           onIncident(TACTICS, division),
      reviseDivision:        change(TACTICS, PARTNERS, async (s) => ({ id: await newDivision(s), version: 1, ...division() })),
      closeDivision:         change(TACTICS, PARTNERS, async (s) => ({ id: await newDivision(s) })),
      assignToWork:          change(ASSIGNING, COMMAND, assignment),
      unassignFromWork:      change(ASSIGNING, COMMAND, assignment),
      debriefWorkAssignment: change([...TACTICS, 'situationUnit'], COMMAND, async (s) => ({ id: await newWork(s), input: { percentDone: 50 } })),
      planMission:           change(FLYING, PARTNERS, async (s) => ({ periodId: s.periodId, ...(await mission(s)) })),
      reviseMission:         change(FLYING, COMMAND, async (s) => ({ ...(await newMission(s)), version: 1 })),
      strikeMission:         change(FLYING, COMMAND, async (s) => ({ id: (await newMission(s)).id, reason: 'Fog' })),
      editIcs234:            change(TACTICS, PARTNERS, async ({ commander, periodId }) => ({
        periodId,
        ...(await commander.call('operationalPeriod', { id: periodId }, 'ics234 { version }')).ics234,
        input: { analysis: [] },
      })),
    },
    fields: {
      Incident: { divisions: PARTNERS },
      OperationalPeriod: { operationsWarnings: COMMAND },
    },
  },
  documentRules('Ics204', { ...ofDivision, typed: 'specialInstructions' }),
  documentRules('Ics204A', { ...ofDivision, typed: 'environment' }),
  documentRules('Ics215', { per: 'period', prepares: TACTICS, reads: COMMAND }),
  documentRules('Ics220', { per: 'period', prepares: FLYING, typed: 'remarks' }),
  documentRules('Ics234', { per: 'period', prepares: TACTICS, reads: COMMAND }),
);
