import { IsNull } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import { count } from '../../../core/values/primitives';
import { list } from '../../../core/values/value-type';
import { readIncidents } from '../../../domain/contracts/coordination/directory';
import { checkOutUnit, ics221 } from '../../../forms/logistics/ics221';
import { sheetOf } from '../../../records/documents/sheet';
import type { Deployment } from '../deployments/deployment';
import { readerOf, sentResource } from '../deployments/roster';
import { CheckOut } from './check-out';

export const checkOutSheet = sheetOf(ics221, {
  version: [count, 'Counts its revisions. A revision names the version that it was made on.'],
  waitingFor: [list(checkOutUnit), 'The ticked units that have not signed.'],
});

export async function ics221Of(context: Context, deployment: Deployment): Promise<object | null> {
  const [reader, resource, [checkOut], incident] = await Promise.all([
    readerOf(context, deployment),
    sentResource(context, deployment),
    rowsBy(context, CheckOut, ['deploymentId', deployment.id], { where: { cancelledAt: IsNull() } }),
    context.batch('incidentIdentity', deployment.incidentId, async (ids) =>
      byId(await readIncidents(context.db, ids, [])),
    ),
  ]);
  if (!checkOut || !incident || !reader || !admits(ics221.audience, reader)) return null;

  const { version, signOffs, remarks, travel, reassignment, preparation } = checkOut;
  const values = {
    incidentName: incident.name,
    incidentNumber: incident.number,
    plannedReleaseAt: deployment.plannedReleaseAt,
    resourceName: resource.name,
    orderNumber: deployment.orderLine,
    signOffs,
    remarks,
    travel,
    releasedAt: deployment.releasedAt,
    reassignment,
    reassigned: checkOut.nextDeploymentId !== null,
    preparation,
  };
  return { ...checkOutSheet.show(values, reader), version, waitingFor: checkOut.waitingFor() };
}
