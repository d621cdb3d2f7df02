import type { EntityManager } from 'typeorm';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { DeploymentStatus } from '../../vocabulary/deployments';
import type { Formation, ResourceCategory } from '../../vocabulary/resources';

/** A resource that is on an incident or on its way, as Logistics publishes it for other sections' forms. */
export interface Deployed {
  /** The deployment's. */
  readonly id: string;
  readonly incidentId: string;
  readonly name: string;
  /** The agency or outside organization that it belongs to. */
  readonly owner: string;
  readonly category: ResourceCategory;
  readonly kind: string;
  readonly type: string | null;
  readonly quantity: number;
  /** With each unit. */
  readonly personnel: number;
  readonly status: Exclude<DeploymentStatus, 'RELEASED'>;
  /** The division, group or place that its latest change of status named. */
  readonly assignment: string | null;
  readonly committedAt: Date;
  readonly checkedInAt: Date | null;
  readonly leaderName: string | null;
  /** For command alone. */
  readonly contact: string | null;
  /** Its make and model, and its plate or registration, as they were given at check-in. */
  readonly make: string | null;
  readonly licence: string | null;
  readonly formation: Formation;
  readonly team: { id: string; name: string; leaderName: string; contact: string | null } | null;
}

/** In the order that they were committed. It checks no access. */
export function readRoster(db: EntityManager, incidentIds: readonly string[]): Promise<Deployed[]> {
  return db.query(
    `SELECT sent.id, incident_id AS "incidentId", sent.name, coalesce(organization, agency.name) AS owner, category,
            kind, type, quantity, personnel, status, assignment, committed_at AS "committedAt",
            checked_in_at AS "checkedInAt", leader_name AS "leaderName", contact, formation, team, make, licence
     FROM logistics.published_deployment sent LEFT JOIN coordination.published_agency agency ON agency.id = agency_id
     WHERE incident_id = ANY($1) ORDER BY sequence`,
    [incidentIds],
  );
}

/** The same for one incident, in one statement with the others that this request wants. */
export async function deployedTo(context: Context, incidentId: string): Promise<Deployed[]> {
  const load = async (ids: string[]): Promise<Map<string, Deployed[]>> =>
    groupBy(await readRoster(context.db, ids), (deployed) => deployed.incidentId);
  return (await context.batch('deployed', incidentId, load)) ?? [];
}
