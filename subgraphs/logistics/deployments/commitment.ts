/** The only two ways in which a resource's committed count changes. Whoever calls them has checked access. */
import { Not } from 'typeorm';
import { distinct } from '../../../core/collections';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { readStandings } from '../../../domain/access/standing';
import type { OpenChange } from '../../../domain/changes/incident-change';
import { announce } from '../resources/availability';
import type { Resource } from '../resources/resource';
import { lockResource } from '../resources/resources';
import { Deployment } from './deployment';
import { tellOfMove } from './news';

/** All that a deployment gains only on the incident. */
const NOT_THERE_YET = {
  status: 'EN_ROUTE',
  assignment: null,
  outOfServiceReason: null,
  backInServiceAt: null,
  checkedInAt: null,
  checkInRecordedAt: null,
  unannounced: false,
  arrival: null,
  contact: null,
  teamId: null,
  plannedReleaseAt: null,
  placeInPlan: null,
  releasedAt: null,
} as const;

async function tooFewFree({ db, actor }: OpenChange, resource: Resource, wanted: number): Promise<Refusal> {
  const away = await db.findBy(Deployment, { resourceId: resource.id, status: Not('RELEASED') });
  const known = await readStandings(db, actor, distinct(away.map(({ incidentId }) => incidentId)));
  const numbers = [...known.values()].map(({ incident }) => incident.number);
  const where = numbers.length > 0 ? `incident ${numbers.join(', ')}` : 'another incident';
  const free = `${resource.name} has ${resource.quantity - resource.committed} free, not ${wanted}.`;
  const wayOut =
    away.length > 0
      ? `The rest is committed to ${where}. Release it there, or choose another ${resource.kind}.`
      : 'Commit fewer.';
  return new Refusal('CONFLICT', `${free} ${wayOut}`);
}

/** Sends units of a resource, which the caller has locked, on their way; to fill an order's line, if one is named. */
export async function promise(
  change: OpenChange,
  resource: Resource,
  quantity: number,
  { orderId, orderLine }: Pick<Deployment, 'orderId' | 'orderLine'> = { orderId: null, orderLine: null },
  at: Date = change.now,
): Promise<Deployment> {
  const { db, incident, journal } = change;
  if (resource.committed + quantity > resource.quantity) throw await tooFewFree(change, resource, quantity);

  await updateRow(db, resource, { committed: resource.committed + quantity });
  announce(change.transaction, resource);
  const deployment = await insertRow(db, Deployment, {
    ...NOT_THERE_YET,
    incidentId: incident.id,
    resourceId: resource.id,
    quantity,
    personnel: resource.personnel,
    orderId,
    orderLine,
    committedAt: at,
    statusSince: at,
  });
  tellOfMove(change.transaction, deployment);
  const { id: resourceId, agencyId, organization, name, category, kind, type, personnel } = resource;
  journal.add(
    'deployment.committed',
    {
      deploymentId: deployment.id,
      resourceId,
      agencyId,
      ...(organization && { organization }),
      name,
      category,
      kind,
      type,
      quantity,
      personnel,
      orderId,
    },
    at,
  );
  return deployment;
}

/** Ends a deployment that has not ended, and frees its units. With a reason, it was called off rather than released. */
export async function giveBack(
  { transaction, db, now, journal }: OpenChange,
  deployment: Deployment,
  reason?: string,
  at: Date = now,
): Promise<Deployment> {
  const resource = await lockResource(db, deployment.resourceId);
  const committed = resource.committed - deployment.quantity;
  // What was hired, or only described at check-in, goes home, and is nobody's free stock.
  await updateRow(db, resource, { committed, quantity: resource.onlyForIncidentId ? committed : resource.quantity });
  announce(transaction, resource);
  tellOfMove(transaction, deployment);
  if (reason === undefined) journal.add('deployment.released', { deploymentId: deployment.id }, at);
  else journal.add('deployment.withdrawn', { deploymentId: deployment.id, reason }, at);
  return updateRow(db, deployment, {
    status: 'RELEASED',
    statusSince: at,
    releasedAt: at,
    outOfServiceReason: null,
    backInServiceAt: null,
  });
}
