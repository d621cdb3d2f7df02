/** What every role needs to know of Coordination's data, read from the views that it publishes for the purpose. */
import type { EntityManager } from 'typeorm';
import type { MemberActor } from '../../../core/auth/actor';
import { audience, type Audience, type Grants } from '../../../core/auth/audience';
import { byId, groupBy } from '../../../core/collections';
import { idsIn, isShort, PLANNED_AFRESH } from '../../../core/db/prepared';
import type { Position } from '../../vocabulary/positions';
import type { Origin } from './origin';

export interface IncidentIdentity {
  readonly id: string;
  readonly number: string;
  readonly name: string;
  readonly currency: string;
  readonly timeZone: string;
  readonly leadAgencyId: string;
  readonly exercise: boolean;
  readonly closed: boolean;
  /** How often it has been reopened. A final report holds until this moves. */
  readonly reopenings: number;
  readonly liveStatus: boolean;
  /** Null unless another hub runs it, and it has been relayed here. */
  readonly origin: Origin | null;
}

export interface PeriodIdentity {
  readonly id: string;
  readonly incidentId: string;
  readonly number: number;
  readonly from: Date;
  readonly to: Date;
}

export type IncidentAccess = IncidentIdentity & { readonly audiences: Audience[]; readonly positions: Position[] };

/** Incidents, each with what these principals are to it. */
export function readIncidents(
  db: EntityManager,
  ids: readonly string[],
  principals: readonly string[],
): Promise<IncidentAccess[]> {
  const wanted = isShort(ids) ? idsIn('$1') : 'ANY($1)';
  const byIncident = (column: string, view: string, who: string): string =>
    `coalesce((SELECT jsonb_object_agg(incident_id, found)
               FROM (SELECT incident_id, jsonb_agg(${column}) AS found FROM coordination.${view}
                     WHERE incident_id = ${wanted} AND ${who} = ${idsIn('$2')} GROUP BY 1) each) -> CAST(i.id AS text), '[]')`;
  return db.query(
    `SELECT i.id, i.number, i.name, i.currency, i.lead_agency_id AS "leadAgencyId", i.exercise, i.closed, i.reopenings,
            i.live_status AS "liveStatus", i.time_zone AS "timeZone", i.origin,
            ${byIncident('audience', 'published_access', 'principal')} AS audiences,
            ${byIncident('position', 'published_position', 'member_id')} AS positions
     FROM coordination.published_incident i WHERE i.id = ${wanted}`,
    [ids, principals],
  );
}

/** Everyone's access to these incidents. An incident that does not exist is left out. */
export async function readGrants(db: EntityManager, incidentIds: readonly string[]): Promise<Map<string, Grants>> {
  // Widest first, so that a principal's narrowest grant is the one that stands.
  const rows = await db.query<{ incidentId: string; principal: string; audience: Audience }[]>(
    `SELECT incident_id AS "incidentId", principal, audience FROM coordination.published_access
     WHERE incident_id = ANY($1) ORDER BY array_position($2::text[], audience) DESC`,
    [incidentIds, audience.options],
  );
  return new Map(
    [...groupBy(rows, (row) => row.incidentId)].map(([incidentId, grants]) => [
      incidentId,
      Object.fromEntries(grants.map((grant) => [grant.principal, grant.audience])),
    ]),
  );
}

/** Those of these incidents on which anyone holds a position. */
export async function readStaffed(db: EntityManager, incidentIds: readonly string[]): Promise<Set<string>> {
  const rows = await db.query<{ id: string }[]>(
    'SELECT incident_id AS id FROM coordination.published_position WHERE incident_id = ANY($1)',
    [incidentIds],
  );
  return new Set(rows.map(({ id }) => id));
}

export interface AgencyIdentity {
  readonly id: string;
  readonly code: string;
  readonly name: string;
}

/** An agency that does not exist is left out. */
export async function readAgencies(db: EntityManager, ids: readonly string[]): Promise<Map<string, AgencyIdentity>> {
  return byId(
    await db.query<AgencyIdentity[]>('SELECT id, code, name FROM coordination.published_agency WHERE id = ANY($1)', [
      ids,
    ]),
  );
}

const PERIODS = `SELECT id, incident_id AS "incidentId", number, starts_at AS "from", ends_at AS "to"
                 FROM coordination.published_period`;

export async function readPeriods(db: EntityManager, ids: readonly string[]): Promise<Map<string, PeriodIdentity>> {
  return byId(await db.query<PeriodIdentity[]>(`${PERIODS} WHERE id = ANY($1)`, [ids]));
}

export function readPeriodsOf(db: EntityManager, incidentId: string): Promise<PeriodIdentity[]> {
  return db.query(`${PERIODS} WHERE incident_id = $1 ORDER BY number`, [incidentId]);
}

export async function readPeriodsOfEach(
  db: EntityManager,
  incidentIds: readonly string[],
): Promise<Map<string, PeriodIdentity[]>> {
  const periods = await db.query<PeriodIdentity[]>(`${PERIODS} WHERE incident_id = ANY($1) ORDER BY number`, [
    incidentIds,
  ]);
  return groupBy(periods, ({ incidentId }) => incidentId);
}

const validAt = (now: string): string => `(expires_at IS NULL OR expires_at > ${now})`;

/** Whoever holds this token, if it is valid at `now`. */
export async function readTokenHolder(
  db: EntityManager,
  by: 'id' | 'digest',
  value: string,
  now: Date,
): Promise<MemberActor | undefined> {
  const [holder] = await db.query<MemberActor[]>(
    `SELECT 'member' AS kind, id AS "tokenId", member_id AS "memberId", agency_id AS "agencyId", name,
            read_only AS "readOnly", administrator, hub_administrator AS "hubAdministrator"
     FROM coordination.published_token WHERE ${by} = $1 AND ${validAt('$2')}`,
    [value, now],
  );
  return holder;
}

/** The tokens that no longer give these holders the same rights. Of thousands, that is usually none. */
export async function readOutdatedTokens(
  db: EntityManager,
  holders: readonly MemberActor[],
  now: Date,
): Promise<Set<string>> {
  if (holders.length === 0) return new Set();
  // As text, since the driver is slow to quote a long list.
  const literal = (of: (holder: MemberActor) => unknown): string => `{${holders.map(of).join()}}`;
  const rows = await db.query<{ id: string }[]>(
    `SELECT id FROM unnest(CAST($1 AS uuid[]), CAST($2 AS boolean[])) held (id, administrator)
     WHERE NOT EXISTS (SELECT FROM coordination.published_token token
                       WHERE token.id = held.id AND token.administrator = held.administrator AND ${validAt('$3')})
       AND ${isShort(holders) ? 'true' : PLANNED_AFRESH.sql}`,
    [literal(({ tokenId }) => tokenId), literal(({ administrator }) => administrator), now],
  );
  return new Set(rows.map(({ id }) => id));
}

/** A subquery of the incidents that are open, and run on this hub: `id`, and the `revision` that each is at. */
export const OPEN_INCIDENTS = `
  SELECT id, revision FROM coordination.published_incident JOIN core.revision ON subject_id = id
  WHERE NOT closed AND origin IS NULL`;

/** A subquery of the `id` of each incident that counts towards totals. */
export const COUNTED_INCIDENTS = `
  SELECT id FROM coordination.published_incident
  WHERE NOT exercise AND NOT duplicate AND origin ->> 'duplicate' IS DISTINCT FROM 'true'`;
