import { belongsTo } from '../../../core/access/actor';
import { admits } from '../../../core/access/audience';
import { readAs } from '../../../core/access/standing';
import { changeFromOutside, changeIncident, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { notInFuture } from '../../../core/values/input';
import { Resource } from '../resources/resource';
import { lockOwnResource } from '../resources/resources';
import { giveBack, promise } from './commitment';
import { Deployment } from './deployment';

const CHECK_IN = { by: ['RESOURCES_UNIT_LEADER', 'COMMUNICATIONS_UNIT_LEADER', 'STAGING_AREA_MANAGER'] } as const;
const RELEASE = { by: ['DEMOBILIZATION_UNIT_LEADER', 'RESOURCES_UNIT_LEADER'], whenClosed: true } as const;

export function commitResource(
  context: Context,
  incidentId: string,
  resourceId: string,
  quantity: number,
): Promise<Deployment> {
  return changeIncident(context, incidentId, { by: 'participants' }, async (change) =>
    promise(change, await lockOwnResource(change.db, change.actor, resourceId), quantity),
  );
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

export function releaseResource(context: Context, id: string): Promise<Deployment> {
  return changeRecord(context, Deployment, id, RELEASE, async (deployment, change) =>
    deployment.status === 'RELEASED' ? deployment : giveBack(change, deployment),
  );
}

/**
 * The owner's way to get a resource back. It rests on ownership and not on a part in the incident, since an agency
 * that has been taken off an incident must not be left with its resources stuck there.
 */
export function withdrawResource(context: Context, id: string, reason: string): Promise<Deployment> {
  return changeFromOutside(context, Deployment, id, async (deployment, change) => {
    const { db, actor, incident, standing } = change;
    const takesPart = admits('PARTNER', standing?.audience);
    if (!belongsTo(actor, (await db.findOneByOrFail(Resource, { id: deployment.resourceId })).agencyId)) {
      throw takesPart
        ? new Refusal('FORBIDDEN', 'Only the agency that owns a resource may withdraw it.')
        : notFound(Deployment.noun);
    }
    if (deployment.status === 'RELEASED') return deployment;
    if (deployment.status !== 'EN_ROUTE' && takesPart && !incident.closed) {
      throw new Refusal(
        'CONFLICT',
        'This resource has checked in. Ask the incident’s Demobilization Unit to release it.',
      );
    }
    return giveBack(change, deployment, reason);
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
