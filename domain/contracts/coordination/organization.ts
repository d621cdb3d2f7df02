import { groupBy, keysOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { POSITIONS, type Position } from '../../vocabulary/positions';

/** One person in one position. */
export interface Officer {
  /** Of their time in the position. */
  readonly id: string;
  readonly incidentId: string;
  readonly memberId: string;
  readonly name: string;
  readonly agency: string;
  readonly position: Position;
  readonly unit: string | null;
  readonly trainee: boolean;
  readonly contact: string | null;
}

/** Who holds each position now, in the order of the chart, trainees last. It checks no access. */
export async function officersOf(context: Context, incidentId: string): Promise<Officer[]> {
  const load = async (ids: string[]): Promise<Map<string, Officer[]>> => {
    const officers = await context.db.query<Officer[]>(
      `SELECT id, incident_id AS "incidentId", member_id AS "memberId", name, agency, position, unit, trainee, contact
       FROM coordination.published_organization WHERE incident_id = ANY($1)
       ORDER BY array_position($2::text[], position), trainee, sequence`,
      [ids, keysOf(POSITIONS)],
    );
    return groupBy(officers, (officer) => officer.incidentId);
  };
  return (await context.batch('officers', incidentId, load)) ?? [];
}

/** As a form writes it. */
export function listedName({ name, trainee }: Pick<Officer, 'name' | 'trainee'>): string {
  return trainee ? `${name} (T)` : name;
}
