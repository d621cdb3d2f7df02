/** What every role needs to know of Coordination's data, read from the views that it publishes for the purpose. */
import type { EntityManager } from 'typeorm';
import { byId, groupBy } from '../collections';
import type { Origin } from '../relay/origin';
import type { MemberActor } from './actor';
import { audience, type Audience, type Grants } from './audience';
import type { Position } from './positions';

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
  return db.query(
    `SELECT i.id, i.number, i.name, i.currency, i.lead_agency_id AS "leadAgencyId", i.exercise, i.closed, i.reopenings,
            i.live_status AS "liveStatus", i.time_zone AS "timeZone",
            (SELECT origin FROM coordination.published_origin WHERE incident_id = i.id) AS origin,
            ARRAY(SELECT audience FROM coordination.published_access
                  WHERE incident_id = i.id AND principal = ANY($2)) AS audiences,
            ARRAY(SELECT position FROM coordination.published_position
                  WHERE incident_id = i.id AND member_id = ANY($2)) AS positions
     FROM coordination.published_incident i WHERE i.id = ANY($1)`,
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

/** The holders of those tokens that are valid at `now`. */
export function readTokenHolders(
  db: EntityManager,
  by: 'id' | 'digest',
  values: readonly string[],
  now: Date,
): Promise<MemberActor[]> {
  return db.query(
    `SELECT 'member' AS kind, id AS "tokenId", member_id AS "memberId", agency_id AS "agencyId", name,
            read_only AS "readOnly", administrator, hub_administrator AS "hubAdministrator"
     FROM coordination.published_token WHERE ${by} = ANY($1) AND (expires_at IS NULL OR expires_at > $2)`,
    [values, now],
  );
}

/** A subquery of the incidents that are open, and run on this hub: `id`, and the `revision` that each is at. */
export const OPEN_INCIDENTS = `
  SELECT id, revision FROM coordination.published_incident JOIN core.revision ON subject_id = id
  WHERE NOT closed AND NOT EXISTS (SELECT FROM coordination.published_origin WHERE incident_id = id)`;

/** A subquery of the `id` of each incident that counts towards totals. */
export const COUNTED_INCIDENTS = `
  SELECT id FROM coordination.published_incident WHERE NOT exercise AND NOT duplicate
  AND NOT EXISTS (SELECT FROM coordination.published_origin WHERE incident_id = id AND origin ->> 'duplicate' = 'true')`;
