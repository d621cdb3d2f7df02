/** The demobilization plan: what is surplus, and when it is to leave. */
import { DAY, MINUTE, shifted } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import type { Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import { Deployment } from '../deployments/deployment';
import { changeDeployment, requireOnScene, requireUnreleased } from '../deployments/state';
import type { Step } from '../steps';
import { checkOutOf } from './check-out';

export const DEMOBILIZING: Permit = { by: ['DEMOBILIZATION_UNIT_LEADER'], whenClosed: true };
const DECLARING: Permit = {
  by: ['DEMOBILIZATION_UNIT_LEADER', 'RESOURCES_UNIT_LEADER', 'OPERATIONS_SECTION_CHIEF'],
  whenClosed: true,
};

const FURTHEST_AHEAD = 366 * DAY;

/** The minute in the high digits and the row's sequence in the low ones: one whole number to order and page by. */
function placeInPlan({ sequence }: Deployment, leavesAt: Date): string {
  return String(BigInt(Math.floor(leavesAt.getTime() / MINUTE)) * 10_000_000_000n + BigInt(sequence));
}

export async function schedule({ db, journal }: Step, deployment: Deployment, leavesAt: Date): Promise<Deployment> {
  if (deployment.plannedReleaseAt?.getTime() === leavesAt.getTime()) return deployment;
  journal.add('deployment.declaredSurplus', { deploymentId: deployment.id, leavesAt });
  return updateRow(db, deployment, { plannedReleaseAt: leavesAt, placeInPlan: placeInPlan(deployment, leavesAt) });
}

export function declareSurplus(context: Context, id: string, leavesAt: Date): Promise<Deployment> {
  return changeDeployment(context, id, DECLARING, (deployment, step) => {
    const checkedInAt = requireOnScene(deployment, step);
    if (leavesAt < checkedInAt || leavesAt > shifted(step.now, FURTHEST_AHEAD)) {
      const range = `from its check-in, at ${checkedInAt.toISOString()}, to a year from now`;
      throw new Refusal('BAD_USER_INPUT', `${step.state} leavesAt: must be ${range}.`);
    }
    return schedule(step, deployment, leavesAt);
  });
}

/** Its ICS 221 is cancelled too: what the units signed for will no longer hold when it does leave. */
export function retainResource(context: Context, id: string, reason: string): Promise<Deployment> {
  return changeDeployment(context, id, DEMOBILIZING, async (deployment, step) => {
    const { db, now, journal } = step;
    requireUnreleased(deployment, step);
    if (!deployment.plannedReleaseAt) return deployment;
    const checkOut = await checkOutOf(db, id);
    if (checkOut) await updateRow(db, checkOut, { cancelledAt: now });
    journal.add('deployment.retained', { deploymentId: id, reason });
    return updateRow(db, deployment, { plannedReleaseAt: null, placeInPlan: null });
  });
}

export function planOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<Deployment> | null> {
  const where = { sql: `item.placeInPlan IS NOT NULL AND item.status <> 'RELEASED'` };
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Deployment, order: 'placeInPlan', where }, ['incidentId', incidentId], page),
  );
}
