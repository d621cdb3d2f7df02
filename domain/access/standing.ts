import type { EntityManager } from 'typeorm';
import { principalsOf, requireMember, type Actor } from '../../core/auth/actor';
import { admits, audience, type Audience } from '../../core/auth/audience';
import type { Context } from '../../core/context';
import type { Condition } from '../../core/db/condition';
import { idsIn } from '../../core/db/prepared';
import { readIncidents, type IncidentAccess, type IncidentIdentity } from '../contracts/coordination/directory';
import type { Position } from '../vocabulary/positions';

/** What an actor is to an incident that they may know of. */
export interface Standing {
  readonly incident: IncidentIdentity;
  readonly audience: Audience;
  readonly positions: readonly Position[];
  /** Whether their agency follows it as a center, whatever else they are to it. */
  readonly center: boolean;
}

function audienceOf(actor: Actor, incident: IncidentAccess): Audience | undefined {
  if (actor.kind === 'service') return 'COMMAND';
  if (actor.kind === 'standIn') return actor.incidentIds.includes(incident.id) ? actor.audience : undefined;
  return audience.options.find((each) => incident.audiences.includes(each));
}

/** Leaves out the incidents that the actor may not know of. */
export async function readStandings(
  db: EntityManager,
  actor: Actor,
  incidentIds: readonly string[],
): Promise<Map<string, Standing>> {
  const standings = new Map<string, Standing>();
  for (const incident of await readIncidents(db, incidentIds, principalsOf(actor))) {
    const granted = audienceOf(actor, incident);
    const center = actor.kind === 'member' && !actor.hubAdministrator && incident.audiences.includes('COORDINATION');
    if (granted) standings.set(incident.id, { incident, audience: granted, positions: incident.positions, center });
  }
  return standings;
}

export function standingIn(context: Context, incidentId: string): Promise<Standing | undefined> {
  return context.batch('standing', incidentId, (ids) => readStandings(context.db, context.actor, ids));
}

/** Reads something of an incident for those in `intended`. To anyone else it is null, as if it were not there. */
export async function readAs<T>(
  context: Context,
  incidentId: string,
  intended: Audience,
  read: (standing: Standing) => T | Promise<T>,
): Promise<T | null> {
  const standing = await standingIn(context, incidentId);
  return standing && admits(intended, standing.audience) ? read(standing) : null;
}

/** For a listing of what agencies send in: command gets every row, and a partner those with its own `agencyId`. */
export function ownUnlessCommand(actor: Actor, reader: Standing): Condition | undefined {
  if (reader.audience === 'COMMAND') return undefined;
  return { sql: 'item.agencyId = :agencyId', values: { agencyId: requireMember(actor).agencyId } };
}

/** Keeps the rows whose incident, in `column`, the actor may know of. */
export function visibleTo(actor: Actor, column: string): Condition {
  if (actor.kind === 'service') return { sql: 'true' };
  if (actor.kind === 'standIn') return { sql: `${column} = ANY(:standsFor)`, values: { standsFor: actor.incidentIds } };
  return {
    sql: `${column} IN (SELECT incident_id FROM coordination.published_access WHERE principal = ${idsIn(':principals')})`,
    values: { principals: principalsOf(actor) },
  };
}

/**
 * Keeps the rows on whose incident, in `column`, a member holds one of these positions, while it is open.
 * `name` tells apart several of these in one statement.
 */
export function heldBy(memberId: string, column: string, positions: readonly Position[], name: string): Condition {
  return {
    sql: `${column} IN (SELECT incident_id FROM coordination.published_position
                        JOIN coordination.published_incident held ON held.id = incident_id
                        WHERE member_id = :holder AND position = ANY(:${name}) AND NOT held.closed)`,
    values: { holder: memberId, [name]: positions },
  };
}

/** Whether a reader gets unapproved, live snapshots of an incident. */
export function seesLiveStatus(incident: IncidentIdentity, reader: Audience): boolean {
  return !incident.closed && admits(incident.liveStatus ? 'COORDINATION' : 'COMMAND', reader);
}
