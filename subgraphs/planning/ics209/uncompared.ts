/** A row's `change` counts from zero where the report before had no such row. This tells those from real rises. */
import type { Context } from '../../../core/context';
import type { Ics209Values } from '../../../forms/planning/ics209/form';
import { COMPARED, type UncomparedRow } from '../../../forms/planning/ics209/shown';
import type { Ics209 } from './view';

export type Statuses = Pick<Ics209Values, (typeof COMPARED)[number][0]>;

/** Each key is an incident's id and a report's number, with a space between. */
async function statusesIn({ db }: Context, keys: string[]): Promise<Map<string, Statuses>> {
  const rows = await db.query<(Statuses & { key: string })[]>(
    `SELECT key, "values" -> 'publicStatus' AS "publicStatus", "values" -> 'responderStatus' AS "responderStatus"
     FROM unnest(CAST($1 AS text[])) key JOIN planning.ics209
       ON state = 'APPROVED' AND incident_id = CAST(split_part(key, ' ', 1) AS uuid)
       AND follows = CAST(split_part(key, ' ', 2) AS integer) - 1`,
    [keys],
  );
  return new Map(rows.map(({ key, ...statuses }) => [key, statuses]));
}

/** Only blocks that the reader gets in both reports are looked at, so this tells nothing of a withheld one. */
export async function uncomparedRowsOf(context: Context, report: Ics209 & Statuses): Promise<UncomparedRow[]> {
  const fromZero = COMPARED.filter(([, block]) => !report.uncomparedBlocks.includes(block)).flatMap(([name, block]) =>
    (report[name]?.rows ?? [])
      .filter(({ change, total }) => change === total)
      .map(({ condition }) => ({ name, block, condition })),
  );
  if (report.follows === 0 || fromZero.length === 0) return [];
  const key = `${report.incident.id} ${report.follows}`;
  const before = await context.batch('previous statuses', key, (keys) => statusesIn(context, keys));
  return fromZero
    .filter(({ name, condition }) => before && !before[name]?.rows.some((row) => row.condition === condition))
    .map(({ block, condition }) => ({ block, condition }));
}
