import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { count, id, instant } from '../../../core/values/primitives';
import { shape, type ValueOf } from '../../../core/values/value-type';
import { uncomparedRow, type UncomparedRow } from '../../../forms/planning/ics209/shown';
import { uncomparedRowsOf, type Statuses } from './uncompared';
import { Ics209 } from './view';

const reportReference = shape('Ics209Reference', 'Which approved report is meant.', {
  id: [id, 'Its id.'],
  number: [count, 'Its number in its incident’s series.'],
  asOf: [instant, 'The moment that it describes.'],
});
type ReportReference = ValueOf<typeof reportReference>;

/** Each key is an incident's id and a report's number, with a space between. */
async function referencesTo({ db }: Context, keys: string[]): Promise<Map<string, ReportReference>> {
  const rows = await db.query<(ReportReference & { key: string })[]>(
    `SELECT key, id, follows + 1 AS number, as_of AS "asOf"
     FROM unnest(CAST($1 AS text[])) key JOIN planning.ics209
       ON state = 'APPROVED' AND incident_id = CAST(split_part(key, ' ', 1) AS uuid)
       AND follows = CAST(split_part(key, ' ', 2) AS integer) - 1`,
    [keys],
  );
  return new Map(rows.map(({ key, ...reference }) => [key, reference]));
}

/** The latest correction of each of these reports. */
async function correctionsOf({ db }: Context, ids: string[]): Promise<Map<string, ReportReference>> {
  const rows = await db.query<(ReportReference & { key: string })[]>(
    `SELECT DISTINCT ON (key) key, id, follows + 1 AS number, as_of AS "asOf"
     FROM unnest(CAST($1 AS text[])) key JOIN planning.ics209
       ON state = 'APPROVED' AND "values" #>> '{corrects,id}' = key
     ORDER BY key, follows DESC`,
    [ids],
  );
  return new Map(rows.map(({ key, ...reference }) => [key, reference]));
}

/** Whoever may see a report of an incident may know of all its approved ones. */
@Resolver(() => Ics209)
export class ReportSeriesResolver {
  @FieldResolver(() => reportReference.output, {
    nullable: true,
    description: 'The approved report that it follows. Null for the first.',
  })
  previous(@Ctx() context: Context, @Root() report: Ics209): Promise<ReportReference | null | undefined> {
    const key = `${report.incident.id} ${report.follows}`;
    return context.batch('previous report', key, (keys) => referencesTo(context, keys));
  }

  @FieldResolver(() => reportReference.output, {
    nullable: true,
    description: 'The latest approved report that was sent as a correction of it. Null where there is none.',
  })
  correctedBy(@Ctx() context: Context, @Root() report: Ics209): Promise<ReportReference | null | undefined> | null {
    if (report.state !== 'APPROVED') return null;
    return context.batch('correction', report.id, (ids) => correctionsOf(context, ids));
  }

  @FieldResolver(() => [uncomparedRow.output], {
    description:
      'The rows that were unknown in the report before. Their `change` counts from zero, so do not show it as a rise. Empty for a first report, and for `uncomparedBlocks`.',
  })
  uncomparedRows(@Ctx() context: Context, @Root() report: Ics209 & Statuses): Promise<UncomparedRow[]> {
    return uncomparedRowsOf(context, report);
  }
}
