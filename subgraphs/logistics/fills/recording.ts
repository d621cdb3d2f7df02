import { insertRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import type { OpenChange } from '../../../domain/changes/incident-change';
import type { Deployment } from '../deployments/deployment';
import type { RequestFile } from '../requests/file';
import { Fill } from './fill';
import type { Times } from './input';

export function timeColumns({ etd, eta }: Times): Pick<Fill, 'etd' | 'eta'> {
  if (etd && eta && eta < etd) throw new Refusal('BAD_USER_INPUT', `eta: must not be before the departure at ${etd}.`);
  return { etd: etd ? new Date(etd) : null, eta: eta ? new Date(eta) : null };
}

/** Adds a fill to a request's file. The caller has checked that there is room for it. */
export async function recordFill(
  { db, incident, now, journal }: OpenChange,
  file: RequestFile,
  deployment: Deployment,
  filling: Pick<Fill, 'item' | 'quantity' | 'orderId' | 'line' | 'agencyId'>,
  times: Times = {},
): Promise<void> {
  const [requestId, deploymentId] = [file.request.id, deployment.id];
  const fill = await insertRow(db, Fill, {
    ...filling,
    ...timeColumns(times),
    incidentId: incident.id,
    requestId,
    deploymentId,
    resourceId: deployment.resourceId,
    spokenFor: true,
    filledAt: now,
  });
  const { item, quantity, orderId } = filling;
  journal.add('request.filled', { requestId, item, fillId: fill.id, deploymentId, quantity, orderId });
  file.fills.push(Object.assign(fill, { deployment }));
}
