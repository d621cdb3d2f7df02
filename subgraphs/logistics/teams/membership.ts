/** Who can be in a team. */
import { Any, Not, type EntityManager } from 'typeorm';
import { byId, distinct, groupsOf } from '../../../core/collections';
import { updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { whoMay, type Permit } from '../../../domain/access/permit';
import type { OpenChange } from '../../../domain/changes/incident-change';
import { kindKey } from '../../../domain/vocabulary/resources';
import { Deployment } from '../deployments/deployment';
import { describe, requireUnreleased } from '../deployments/state';
import { Resource } from '../resources/resource';
import { refuse } from '../steps';
import { MOST_MEMBERS, Team } from './team';

export const ORGANIZING: Permit = { by: ['RESOURCES_UNIT_LEADER', 'STAGING_AREA_MANAGER'] };

export interface Member {
  readonly deployment: Deployment;
  readonly resource: Resource;
  readonly state: string;
}

async function withResources(db: EntityManager, deployments: readonly Deployment[]): Promise<Member[]> {
  const resources = byId(await db.findBy(Resource, { id: Any(deployments.map(({ resourceId }) => resourceId)) }));
  return deployments.flatMap((deployment) => {
    const resource = resources.get(deployment.resourceId);
    return resource ? { deployment, resource, state: describe(deployment, resource) } : [];
  });
}

/** A released deployment keeps the team that it left with, for the record, but is no member. */
export async function membersOf(db: EntityManager, team: Team): Promise<Member[]> {
  const where = { teamId: team.id, status: Not('RELEASED' as const) };
  return withResources(db, await db.find(Deployment, { where, order: { sequence: 'ASC' } }));
}

async function requireFree(db: EntityManager, candidate: Member): Promise<void> {
  const { deployment, resource } = candidate;
  requireUnreleased(deployment, candidate);
  if (resource.category === 'SUPPLY') throw refuse(candidate, 'It is a supply, and supplies are in no team.');
  if (deployment.teamId) {
    const { name } = await db.findOneByOrFail(Team, { id: deployment.teamId });
    throw refuse(candidate, `It is in ${name}, and must first be taken out by ${whoMay(ORGANIZING)}.`);
  }
}

function requireFit({ name, formation }: Team, members: readonly Member[]): void {
  if (members.length > MOST_MEMBERS) {
    throw new Refusal('LIMIT_EXCEEDED', `${name} can have ${MOST_MEMBERS} members at most. Form another team.`);
  }
  const kinds = groupsOf(members, ({ resource }) => kindKey(resource));
  if (formation === 'STRIKE_TEAM' && kinds.length > 1) {
    const mix = kinds.map(([{ resource }]) => [resource.kind, resource.type].filter(Boolean).join(' ')).join(' with ');
    const wayOut = `That takes a task force, formed by ${whoMay(ORGANIZING)}.`;
    throw refuse({ state: `${name} is a strike team, of one kind and type, and cannot mix ${mix}.` }, wayOut);
  }
}

/** Puts deployments of the team's incident into it. Those that are in it already are passed over. */
export async function enlist({ db, journal }: OpenChange, team: Team, deploymentIds: readonly string[]): Promise<Team> {
  const members = await membersOf(db, team);
  const ids = distinct(deploymentIds).filter((id) => !members.some(({ deployment }) => deployment.id === id));
  const where = { id: Any(ids), incidentId: team.incidentId };
  const joining = await withResources(db, await db.find(Deployment, { where, order: { sequence: 'ASC' } }));
  if (joining.length < ids.length) throw notFound('deployment on this incident');

  for (const candidate of joining) await requireFree(db, candidate);
  requireFit(team, [...members, ...joining]);
  for (const { deployment } of joining) {
    await updateRow(db, deployment, { teamId: team.id });
    journal.add('team.joined', { teamId: team.id, deploymentId: deployment.id });
  }
  return team;
}

export function discharge({ db, journal }: OpenChange, team: Team, deployment: Deployment): Promise<Deployment> {
  journal.add('team.left', { teamId: team.id, deploymentId: deployment.id });
  return updateRow(db, deployment, { teamId: null });
}
