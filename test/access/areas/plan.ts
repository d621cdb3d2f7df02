import { unique } from '../../support/client';
import { completeForms } from '../../support/plans';
import { documentRules } from '../documents';
import { change, COMMANDERS, joined, made, PLANNING, read, RESPONDERS, TACTICS, type Names } from '../rule';
import { COMMAND, LEAD, MEMBERS, PARTNERS, work, type Scene } from '../scene';

const plan = () => ({ input: { name: unique('Renkon'), hazard: 'FLOOD' } });
const kept = ({ commander }: Scene) => commander.call('addContingencyPlan', plan());
const KEEPERS: Names = LEAD;

let complete: Promise<string> | undefined;

async function completePeriod(scene: Scene): Promise<string> {
  const periodId = await made(scene, 'addOperationalPeriod', { input: scene.nextDay() });
  await scene.commander.call('planWorkAssignment', { periodId, input: { ...work(), requirements: [] } });
  await completeForms(scene.commander, periodId);
  return periodId;
}

export default joined(
  {
    // prettier-ignore
    mutations: {
      addContingencyPlan:      change(RESPONDERS, MEMBERS, plan),
      reviseContingencyPlan:   change(KEEPERS, [], async (s) => ({ ...(await kept(s)), version: 1, ...plan() })),
      withdrawContingencyPlan: change(KEEPERS, [], async (s) => ({ ...(await kept(s)), reason: 'Out of date' })),
      startPlan:               change(PLANNING, PARTNERS, async (s) => ({
        periodId: await made(s, 'addOperationalPeriod', { input: s.nextDay() }),
        contingencyPlanId: (await kept(s)).id,
      })),
    },
    queries: {
      contingencyPlans: read(KEEPERS, async (s) => ({ select: 'nodes { id }', shows: (await kept(s)).id }), true),
    },
    fields: { OperationalPeriod: { cycle: COMMAND, startedFrom: COMMAND } },
  },
  documentRules('Iap', {
    per: 'period',
    prepares: PLANNING,
    approves: COMMANDERS,
    typed: 'closing',
    period: (scene) => (complete ??= completePeriod(scene)),
  }),
  documentRules('Debrief', { per: 'period', prepares: TACTICS, reads: COMMAND, typed: 'summary' }),
);
