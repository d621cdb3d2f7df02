import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';

/** A division, group, branch or staging area, as Operations publishes it. */
export interface DivisionAtWork {
  readonly id: string;
  readonly name: string;
}

/** Those with work on a period's ICS 215, each of which has an ICS 204, oldest first. It checks no access. */
export async function divisionsAtWork(context: Context, periodId: string): Promise<DivisionAtWork[]> {
  const load = async (ids: string[]): Promise<Map<string, (DivisionAtWork & { periodId: string })[]>> => {
    const divisions = await context.db.query<(DivisionAtWork & { periodId: string })[]>(
      `SELECT id, name, period_id AS "periodId" FROM operations.published_division_at_work
       WHERE period_id = ANY($1) ORDER BY sequence`,
      [ids],
    );
    return groupBy(divisions, (division) => division.periodId);
  };
  return ((await context.batch('divisionsAtWork', periodId, load)) ?? []).map(({ id, name }) => ({ id, name }));
}
