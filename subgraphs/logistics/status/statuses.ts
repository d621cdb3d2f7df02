import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { Deployment } from '../deployments/deployment';
import { tellOfMove } from '../deployments/news';
import { changeDeployment, requireOnScene, TRACKING } from '../deployments/state';
import { momentOf, type Step } from '../steps';
import { StatusChange, type StatusInput } from './status-change';

/** Whoever calls it has checked access. */
export async function recordStatus(step: Step, deployment: Deployment, input: StatusInput): Promise<Deployment> {
  const { db, now, journal } = step;
  const checkedInAt = requireOnScene(deployment, step);
  // A report with a time of its own may fall before later ones. One without is the latest.
  const at = momentOf(step, ['input.at', input.at], ['it checked in', input.at ? checkedInAt : deployment.statusSince]);
  const { status, assignment = null, reason = null } = input;
  const backInServiceAt = input.backInServiceAt ? new Date(input.backInServiceAt) : null;
  if (backInServiceAt && backInServiceAt <= at) {
    throw new Refusal('BAD_USER_INPUT', `input.backInServiceAt: must be after it went out, at ${at.toISOString()}.`);
  }

  const report = { deploymentId: deployment.id, status, assignment, reason, backInServiceAt };
  await insertRow(db, StatusChange, { ...report, incidentId: deployment.incidentId, at, recordedAt: now });
  const superseded = at < deployment.statusSince;
  journal.add('deployment.statusChanged', { ...report, superseded }, at);
  if (superseded) return deployment;
  tellOfMove(step.transaction, deployment);
  return updateRow(db, deployment, {
    status,
    statusSince: at,
    assignment,
    outOfServiceReason: reason,
    backInServiceAt,
  });
}

export function changeResourceStatus(context: Context, id: string, input: StatusInput): Promise<Deployment> {
  return changeDeployment(context, id, TRACKING, (deployment, step) => recordStatus(step, deployment, input));
}
