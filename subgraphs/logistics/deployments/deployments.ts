import { JsonContains, MoreThanOrEqual, type EntityManager } from 'typeorm';
import { belongsTo } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import type { Condition } from '../../../core/db/condition';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { JournalEntry } from '../../../core/journal/entry';
import { rowById } from '../../../core/lookups';
import { enforce, whoMay } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import { changeFromOutside, changeIncident } from '../../../domain/changes/incident-change';
import type { DeploymentStatus } from '../../../domain/vocabulary/deployments';
import { ORDERING_UNITS } from '../requests/approval';
import type { Resource } from '../resources/resource';
import { lockOwnResource } from '../resources/resources';
import { refuse } from '../steps';
import { giveBack, promise } from './commitment';
import { Deployment } from './deployment';
import { describe, RELEASING, resourceOf } from './state';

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

/** Having no part in an incident does not show this: an agency that answers an order or an allocation never had one. */
function wasTakenOff(db: EntityManager, agencyId: string, { incidentId, committedAt }: Deployment): Promise<boolean> {
  return db.existsBy(JournalEntry, {
    subjectId: incidentId,
    type: 'participant.removed',
    recordedAt: MoreThanOrEqual(committedAt),
    content: JsonContains({ details: { agencyId } }),
  });
}

/**
 * The owner's way to get a resource back. It rests on ownership and not on a part in the incident, since an agency
 * that has been taken off an incident must not be left with its resources stuck there.
 */
export function withdrawResource(context: Context, id: string, reason: string): Promise<Deployment> {
  return changeFromOutside(context, Deployment, id, async (deployment, change) => {
    const { db, actor, incident, standing } = change;
    const takesPart = admits('PARTNER', standing?.audience);
    const resource = await resourceOf(db, deployment);
    const state = describe(deployment, resource);
    if (resource.organization ? !takesPart : !belongsTo(actor, resource.agencyId)) {
      throw takesPart
        ? new Refusal('FORBIDDEN', `${state} Only the agency that owns a resource may withdraw it.`)
        : notFound(Deployment.noun);
    }
    // An outside organization has no members here, so those who order speak for it.
    if (resource.organization && standing) enforce(actor, standing, { by: ORDERING_UNITS, whenClosed: true }, state);
    if (deployment.status === 'RELEASED') return deployment;
    const onScene = deployment.status !== 'EN_ROUTE' && !incident.closed;
    if (onScene && (takesPart || !(await wasTakenOff(db, resource.agencyId, deployment)))) {
      throw refuse({ state }, `It can now only be released, by ${whoMay(RELEASING)}.`);
    }
    return giveBack(change, deployment, reason);
  });
}

export async function findDeployment(context: Context, id: string): Promise<Deployment | null> {
  const deployment = await rowById(context, Deployment, id);
  return deployment && readAs(context, deployment.incidentId, 'PARTNER', () => deployment);
}

function standingSo(statuses: readonly DeploymentStatus[] | null | undefined): Condition | undefined {
  return statuses ? { sql: 'item.status = ANY(:statuses)', values: { statuses } } : undefined;
}

export function deploymentsOn(
  context: Context,
  incidentId: string,
  statuses: readonly DeploymentStatus[] | null | undefined,
  page: PageArgs,
): Promise<Page<Deployment> | null> {
  const where = standingSo(statuses);
  return readAs(context, incidentId, 'PARTNER', () =>
    pageWithin(context, { entity: Deployment, order: 'sequence', where }, ['incidentId', incidentId], page),
  );
}

export async function deploymentsOf(
  context: Context,
  resource: Resource,
  statuses: readonly DeploymentStatus[] | null | undefined,
  page: PageArgs,
): Promise<Page<Deployment> | null> {
  if (!belongsTo(context.actor, resource.agencyId)) return null;
  return pageWithin(
    context,
    { entity: Deployment, order: 'sequence', newestFirst: true, where: standingSo(statuses) },
    ['resourceId', resource.id],
    page,
  );
}
