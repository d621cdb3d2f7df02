import { Not, type EntityManager } from 'typeorm';
import { belongsTo } from '../../../core/access/actor';
import { admits } from '../../../core/access/audience';
import { readIncidents } from '../../../core/access/directory';
import { readAs, readStandings } from '../../../core/access/standing';
import { changeIncident, changeRecord, type IncidentChange } from '../../../core/changes/incident-change';
import { transact } from '../../../core/changes/transaction';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { notInFuture } from '../../../core/values/input';
import { Resource } from '../resources/resource';
import { lockOwnResource, lockResource } from '../resources/resources';
import { Deployment } from './deployment';

const CHECK_IN = { by: ['RESOURCES_UNIT_LEADER', 'COMMUNICATIONS_UNIT_LEADER', 'STAGING_AREA_MANAGER'] } as const;
const RELEASE = { by: ['DEMOBILIZATION_UNIT_LEADER', 'RESOURCES_UNIT_LEADER'], whenClosed: true } as const;

async function tooFewFree({ db, actor }: IncidentChange, resource: Resource, wanted: number): Promise<Refusal> {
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

export function commitResource(
  context: Context,
  incidentId: string,
  resourceId: string,
  quantity: number,
): Promise<Deployment> {
  return changeIncident(context, incidentId, { by: 'participants' }, async (change) => {
    const { db, actor, now, journal } = change;
    const resource = await lockOwnResource(db, actor, resourceId);
    if (resource.committed + quantity > resource.quantity) throw await tooFewFree(change, resource, quantity);

    await updateRow(db, resource, { committed: resource.committed + quantity });
    const deployment = await insertRow(db, Deployment, {
      ...{ incidentId, resourceId, quantity, personnel: resource.personnel },
      ...{ status: 'EN_ROUTE', committedAt: now, checkedInAt: null, releasedAt: null },
    });
    journal.add('deployment.committed', { deploymentId: deployment.id, resourceId, name: resource.name, quantity });
    return deployment;
  });
}

export function checkIn(context: Context, id: string, at?: string | null): Promise<Deployment> {
  return changeRecord(context, Deployment, id, CHECK_IN, async (deployment, { db, now, journal }) => {
    if (deployment.status === 'RELEASED')
      throw new Refusal('CONFLICT', 'This resource has been released. Its owner can commit it again.');
    if (deployment.status !== 'EN_ROUTE') return deployment;
    const checkedInAt = notInFuture('at', at, now);
    journal.add('deployment.checkedIn', { deploymentId: id }, checkedInAt);
    return updateRow(db, deployment, { status: 'AVAILABLE', checkedInAt });
  });
}

async function giveBack(db: EntityManager, deployment: Deployment, releasedAt: Date): Promise<Deployment> {
  const resource = await lockResource(db, deployment.resourceId);
  await updateRow(db, resource, { committed: resource.committed - deployment.quantity });
  return updateRow(db, deployment, { status: 'RELEASED', releasedAt });
}

export function releaseResource(context: Context, id: string): Promise<Deployment> {
  return changeRecord(context, Deployment, id, RELEASE, async (deployment, { db, now, journal }) => {
    if (deployment.status === 'RELEASED') return deployment;
    journal.add('deployment.released', { deploymentId: id });
    return giveBack(db, deployment, now);
  });
}

/**
 * The owner's way to get a resource back. It rests on ownership and not on a part in the incident, since an agency
 * that has been taken off an incident must not be left with its resources stuck there.
 */
export function withdrawResource(context: Context, id: string, reason: string): Promise<Deployment> {
  return transact(context, async (transaction) => {
    const { db, actor, now } = transaction;
    const found = await db.findOneBy(Deployment, { id });
    const [journal] = await transaction.lockJournals(found ? [found.incidentId] : []);
    if (!journal) throw notFound(Deployment.noun);
    const deployment = await db.findOneByOrFail(Deployment, { id });
    const { incidentId, resourceId, status } = deployment;

    const takesPart = admits('PARTNER', (await readStandings(db, actor, [incidentId])).get(incidentId)?.audience);
    if (!belongsTo(actor, (await db.findOneByOrFail(Resource, { id: resourceId })).agencyId)) {
      throw takesPart
        ? new Refusal('FORBIDDEN', 'Only the agency that owns a resource may withdraw it.')
        : notFound(Deployment.noun);
    }
    if (status === 'RELEASED') return deployment;
    const [incident] = await readIncidents(db, [incidentId], []);
    if (status !== 'EN_ROUTE' && takesPart && !incident?.closed) {
      throw new Refusal(
        'CONFLICT',
        'This resource has checked in. Ask the incident’s Demobilization Unit to release it.',
      );
    }
    journal.add('deployment.withdrawn', { deploymentId: id, reason });
    transaction.enqueue('snapshots', incidentId);
    return giveBack(db, deployment, now);
  });
}

export function deploymentsOn(context: Context, incidentId: string, page: PageArgs): Promise<Page<Deployment> | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Deployment, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}

export async function deploymentsOf(
  context: Context,
  resource: Resource,
  page: PageArgs,
): Promise<Page<Deployment> | null> {
  if (!belongsTo(context.actor, resource.agencyId)) return null;
  return pageWithin(
    context,
    { entity: Deployment, order: 'sequence', newestFirst: true },
    ['resourceId', resource.id],
    page,
  );
}
