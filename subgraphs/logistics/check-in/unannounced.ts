/** Arrivals that nobody committed. Each is committed and checked in at one moment, so that it counts like any other. */
import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound } from '../../../core/errors';
import { notInFuture } from '../../../core/values/input';
import { whoMay } from '../../../domain/access/permit';
import { changeIncident, type OpenChange } from '../../../domain/changes/incident-change';
import { readAgencies } from '../../../domain/contracts/coordination/directory';
import { promise } from '../deployments/commitment';
import { Deployment } from '../deployments/deployment';
import { describe, TRACKING } from '../deployments/state';
import { Resource, type ResourceInput } from '../resources/resource';
import { lockResource, newResource } from '../resources/resources';
import { refuse } from '../steps';
import type { ResourceDescription, UnannouncedArrival } from './arrival';
import { arrive, requireLeftBy } from './check-in';

async function lockOffered(
  { db, actor, incident }: OpenChange,
  id: string,
  quantity: number,
  at: Date,
): Promise<Resource> {
  const resource = await lockResource(db, id);
  const offered = resource.shared || belongsTo(actor, resource.agencyId);
  if (!offered || resource.onlyForIncidentId) throw notFound('resource');

  const expected = await db.findOneBy(Deployment, { incidentId: incident.id, resourceId: id, status: 'EN_ROUTE' });
  if (expected && resource.committed + quantity > resource.quantity) {
    const wayOut = `It is expected here: deployment ${expected.id} can be checked in, by ${whoMay(TRACKING)}.`;
    throw refuse({ state: describe(expected, resource) }, wayOut);
  }
  await requireLeftBy(db, resource, 'input.at', at);
  return resource;
}

async function enrol(
  { db, incident }: OpenChange,
  { agencyId, organization, ...described }: ResourceDescription,
  size: Pick<ResourceInput, 'quantity' | 'personnel'>,
): Promise<Resource> {
  if (agencyId && !(await readAgencies(db, [agencyId])).has(agencyId)) throw notFound('agency');
  // The lead agency answers for an outside organization.
  const values = newResource(agencyId ?? incident.leadAgencyId, { ...described, ...size });
  return insertRow(db, Resource, { ...values, organization, onlyForIncidentId: incident.id });
}

export function checkInUnannounced(
  context: Context,
  incidentId: string,
  input: UnannouncedArrival,
): Promise<Deployment> {
  return changeIncident(context, incidentId, TRACKING, async (change) => {
    const [quantity, details] = [input.quantity ?? 1, input.details ?? {}];
    const at = notInFuture('input.at', input.at, change.now);
    const resource = input.description
      ? await enrol(change, input.description, { quantity, personnel: details.personnel })
      : await lockOffered(change, input.resourceId, quantity, at);
    const deployment = await promise(change, resource, quantity, undefined, at);
    return arrive(change, await updateRow(change.db, deployment, { unannounced: true }), at, details);
  });
}
