/** An incident's deployments with all that the forms say of them, in a fixed number of statements. */
import { belongsTo } from '../../../core/auth/actor';
import type { Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { rowById, rowsBy } from '../../../core/lookups';
import type { ColumnFields } from '../../../core/values/labels';
import type { ValuesOf } from '../../../core/values/value-type';
import { standingIn } from '../../../domain/access/standing';
import { readAgencies } from '../../../domain/contracts/coordination/directory';
import type { RESOURCE_COLUMNS } from '../../../forms/logistics/resource-columns';
import { Resource } from '../resources/resource';
import { Team } from '../teams/team';
import { Deployment } from './deployment';

export interface Stay {
  readonly deployment: Deployment;
  readonly columns: ValuesOf<ColumnFields<typeof RESOURCE_COLUMNS>>;
  readonly team: Team | null;
}

export async function sentResource(context: Context, deployment: Deployment): Promise<Resource> {
  const resource = await rowById(context, Resource, deployment.resourceId);
  if (!resource) throw new Error(`Deployment ${deployment.id} has no resource.`);
  return resource;
}

async function stayOf(context: Context, deployment: Deployment): Promise<Stay> {
  const { agencyId, organization, name, category, kind, type } = await sentResource(context, deployment);
  const agency = await context.batch('agency', agencyId, (ids) => readAgencies(context.db, ids));
  const { id: deploymentId, quantity, orderLine: orderNumber } = deployment;
  const owner = organization ?? agency?.name ?? agencyId;
  return {
    deployment,
    columns: { deploymentId, owner, name, category, kind, type, quantity, orderNumber },
    team: await rowById(context, Team, deployment.teamId),
  };
}

/** In the order that they were committed. It checks no access. */
export async function rosterOf(context: Context, incidentId: string): Promise<Stay[]> {
  const deployments = await rowsBy(context, Deployment, ['incidentId', incidentId], { order: { sequence: 'ASC' } });
  return Promise.all(deployments.map((deployment) => stayOf(context, deployment)));
}

/** What the caller is to one deployment. Its owner reads all of it, even without a part in the incident. */
export async function readerOf(context: Context, deployment: Deployment): Promise<Audience | undefined> {
  const { agencyId } = await sentResource(context, deployment);
  if (belongsTo(context.actor, agencyId)) return 'COMMAND';
  return (await standingIn(context, deployment.incidentId))?.audience;
}
