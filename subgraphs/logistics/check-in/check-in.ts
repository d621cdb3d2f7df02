import { IsNull, MoreThan, Not, type EntityManager } from 'typeorm';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { notInFuture } from '../../../core/values/input';
import { whoMay } from '../../../domain/access/permit';
import type { OpenChange } from '../../../domain/changes/incident-change';
import { Deployment } from '../deployments/deployment';
import { tellOfMove } from '../deployments/news';
import { changeDeployment, requireOnScene, requireUnreleased, resourceOf, TRACKING } from '../deployments/state';
import type { Resource } from '../resources/resource';
import { objectionTo } from '../resources/resources';
import { refuse } from '../steps';
import type { CheckInDetails } from './arrival';

type TakenDown = Pick<Deployment, 'arrival' | 'contact' | 'personnel'>;

/** The details that say something new. */
function newsIn({ arrival, contact, personnel }: Deployment, details: CheckInDetails): CheckInDetails {
  return differences({ ...arrival, contact, personnel }, details);
}

function withDetails(deployment: Deployment, checkedInAt: Date, details: CheckInDetails): TakenDown {
  const { contact = deployment.contact, personnel = deployment.personnel, ...noted } = newsIn(deployment, details);
  const objection = objectionTo({ name: 'An arrival', quantity: deployment.quantity, committed: 0, personnel });
  if (objection) throw objection;
  if (noted.departedAt && new Date(noted.departedAt) > checkedInAt) {
    throw new Refusal(
      'BAD_USER_INPUT',
      `details.departedAt: must not be after it arrived, at ${checkedInAt.toISOString()}.`,
    );
  }
  return { arrival: { ...deployment.arrival, ...noted }, contact, personnel };
}

/** Otherwise two incidents would pay for the same hours. Of a stock, nobody can tell which units these are. */
export async function requireLeftBy(db: EntityManager, resource: Resource, argument: string, at: Date): Promise<void> {
  const stillThere = { resourceId: resource.id, checkedInAt: Not(IsNull()), releasedAt: MoreThan(at) };
  if (resource.quantity === 1 && (await db.existsBy(Deployment, stillThere))) {
    throw new Refusal(
      'BAD_USER_INPUT',
      `${argument}: ${resource.name} had not been released by then. Give a later time.`,
    );
  }
}

/** Checks in a deployment that is en route. Whoever calls it has checked access, and the time. */
export function arrive(
  { db, now, journal, transaction }: OpenChange,
  deployment: Deployment,
  checkedInAt: Date,
  details: CheckInDetails,
): Promise<Deployment> {
  const takenDown = withDetails(deployment, checkedInAt, details);
  journal.add('deployment.checkedIn', { deploymentId: deployment.id, personnel: takenDown.personnel }, checkedInAt);
  tellOfMove(transaction, deployment);
  return updateRow(db, deployment, {
    ...takenDown,
    status: 'AVAILABLE',
    statusSince: checkedInAt,
    checkedInAt,
    checkInRecordedAt: now,
  });
}

export function checkIn(
  context: Context,
  id: string,
  at: string | null | undefined,
  details: CheckInDetails,
): Promise<Deployment> {
  return changeDeployment(context, id, TRACKING, async (deployment, step) => {
    requireUnreleased(deployment, step);
    if (deployment.status === 'EN_ROUTE') {
      // Paperwork often follows the truck, so it may have arrived before its commitment was entered.
      const arrivedAt = notInFuture('at', at, step.now);
      if (at) await requireLeftBy(step.db, await resourceOf(step.db, deployment), 'at', arrivedAt);
      return arrive(step, deployment, arrivedAt, details);
    }
    if (isEmpty(newsIn(deployment, details))) return deployment;
    throw refuse(step, `Its details can be changed with amendCheckIn, by ${whoMay(TRACKING)}.`);
  });
}

export function amendCheckIn(context: Context, id: string, details: CheckInDetails): Promise<Deployment> {
  return changeDeployment(context, id, TRACKING, async (deployment, step) => {
    const takenDown = withDetails(deployment, requireOnScene(deployment, step), details);
    const fields = Object.keys(newsIn(deployment, details));
    if (fields.length === 0) return deployment;
    step.journal.add('deployment.checkInAmended', { deploymentId: id, fields, personnel: takenDown.personnel });
    return updateRow(step.db, deployment, takenDown);
  });
}
