/** What an incident has asked for, as Logistics publishes it for the briefing. Nothing here checks access. */
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';

/** How a resource that was found for a request comes to the incident. */
export interface Arrival {
  readonly incidentId: string;
  readonly deploymentId: string;
  /** Null where it was on scene already. */
  readonly orderedAt: Date | null;
  readonly eta: Date | null;
  readonly deliverTo: string;
}

/** The part of a request's item for which nothing has been found yet. */
export interface Lack {
  readonly incidentId: string;
  readonly requestNumber: string;
  readonly kind: string;
  readonly type: string | null;
  readonly quantity: number;
  readonly neededAt: Date;
  readonly deliverTo: string;
  /** The open orders: how much of it each still owes, and who may yet send it. */
  readonly orders: { quantity: number; placedAt: string; supplier: string | null; agencyIds: string[] }[];
}

export async function arrivalsAt(context: Context, incidentId: string): Promise<Arrival[]> {
  const load = async (ids: string[]): Promise<Map<string, Arrival[]>> => {
    const arrivals = await context.db.query<Arrival[]>(
      `SELECT incident_id AS "incidentId", deployment_id AS "deploymentId", ordered_at AS "orderedAt", eta,
              deliver_to AS "deliverTo"
       FROM logistics.published_arrival WHERE incident_id = ANY($1)`,
      [ids],
    );
    return groupBy(arrivals, (arrival) => arrival.incidentId);
  };
  return (await context.batch('arrivals', incidentId, load)) ?? [];
}

/** Most pressing first. */
export async function lacksOf(context: Context, incidentId: string): Promise<Lack[]> {
  const load = async (ids: string[]): Promise<Map<string, Lack[]>> => {
    const lacks = await context.db.query<Lack[]>(
      `SELECT incident_id AS "incidentId", request_number AS "requestNumber", kind, type, quantity,
              needed_at AS "neededAt", deliver_to AS "deliverTo", orders
       FROM logistics.published_lack WHERE incident_id = ANY($1) AND quantity > 0 ORDER BY rank, item`,
      [ids],
    );
    return groupBy(lacks, (lack) => lack.incidentId);
  };
  return (await context.batch('lacks', incidentId, load)) ?? [];
}
