/** Who and what is in the seeded hub. Every agency, person and figure is made up. */
import { sql } from '../rig/database';

/** Half of the agencies run incidents, and half are centers that follow a province. */
export const RESPONDERS = 100;
export const CENTERS = 100;
export const MEMBERS_EACH = 100;

/** Each responder works one incident through the graph, and SQL then copies all that it left behind. */
export const MODEL = { reports: 10, resources: 25 };
export const COPIES = { usual: 20, tenfold: 200 };

export const responder = (index: number): string => `RESPONDER-${index % RESPONDERS}`;
export const center = (index: number): string => `CENTER-${index % CENTERS}`;

/** Member 0 administers the agency and commands its incidents. */
export const tokenOf = (agencyCode: string, member = 0): string => `macs_bench_${agencyCode}_${member}`;

/** A different member for each index, taking the agencies in turn. */
export const responderToken = (index: number): string => tokenOf(responder(index), Math.floor(index / RESPONDERS));
export const centerToken = (index: number): string => tokenOf(center(index), Math.floor(index / CENTERS));

export const KINDS = ['rubber boat', 'ambulance', 'excavator', 'water tanker', 'generator'];

/** Scattered evenly over Indonesia's extent. */
export function placeNumber(index: number): { latitude: number; longitude: number } {
  return { latitude: -9 + ((index * 0.754878) % 1) * 13, longitude: 96 + ((index * 0.56984) % 1) * 44 };
}

export interface SeededIncident {
  readonly id: string;
  /** Its commander's. */
  readonly token: string;
}

/** The newest first. Neighbours belong to different agencies. */
export async function seededIncidents(database: string, count: number): Promise<SeededIncident[]> {
  const rows = await sql<{ id: string; code: string }>(
    database,
    `SELECT incident.id, code FROM coordination.incident JOIN coordination.agency ON agency.id = lead_agency_id
     ORDER BY incident.sequence DESC LIMIT $1`,
    [count],
  );
  return rows.map(({ id, code }) => ({ id, token: tokenOf(code) }));
}
