import { Field } from 'type-graphql';
import type { Context } from '../../../core/context';
import { selectWith } from '../../../core/db/condition';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { pageCursor, pageSize, toPage, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id, line } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { onBoardOf, type BoardFilter } from '../../../domain/access/board-filter';
import { unacknowledgedBy } from '../../../domain/contracts/coordination/acknowledgements';
import { latestReportOf } from '../../../domain/contracts/planning/reports';
import { placeOf } from '../../../domain/regions/indonesia';
import { Incident } from '../incidents/incident';
import { Acknowledgement } from '../receipts/receipt';

@GraphObject('BoardEntry', 'An incident, as it stands on the caller’s board.')
export class BoardEntry {
  @Field(() => Incident, { description: 'The incident.' })
  incident!: Incident;

  @Shown(optional(line), 'Its region in words, the smallest part first. Outside Indonesia, the region’s code.')
  place!: string | null;

  @Field(() => Acknowledgement, { nullable: true, description: 'The caller’s center’s, of its latest report.' })
  acknowledgement!: Acknowledgement | null;

  @Shown(optional(id), 'Its latest report, until the caller’s center acknowledges it. Never an imported one.')
  reportToAcknowledge!: string | null;
}

interface Row {
  readonly incidentId: string;
  readonly acknowledgementId: string | null;
  readonly reportToAcknowledge: string | null;
}

const JOINS = `LEFT JOIN LATERAL (${latestReportOf('item.id')}) report ON true
  LEFT JOIN coordination.acknowledgement given ON given.report_id = report.id AND given.agency_id = :center`;

/** By the moment that a report describes, not by its arrival, so that importing last year does not bury today. */
const ORDER = 'coalesce(report.as_of, item.started_at) DESC, item.sequence DESC';

async function entryOf(context: Context, row: Row): Promise<BoardEntry[]> {
  const [incident, acknowledgement] = await Promise.all([
    rowById(context, Incident, row.incidentId),
    rowById(context, Acknowledgement, row.acknowledgementId),
  ]);
  if (!incident) return [];
  const place = incident.region && placeOf(incident.region);
  return [{ incident, place, acknowledgement, reportToAcknowledge: row.reportToAcknowledge }];
}

export async function readBoard(context: Context, narrowed: BoardFilter, page: PageArgs): Promise<Page<BoardEntry>> {
  const { db, actor } = context;
  const window = { size: pageSize(context, page), after: pageCursor(context, page) };
  const where = onBoardOf(actor, narrowed, 'item.id');
  const awaited = unacknowledgedBy(actor, 'item.id');
  const values = { ...where.values, ...awaited.values, skipped: window.after ?? '0', taken: window.size + 1 };
  const listed = `FROM coordination.incident item ${JOINS} WHERE ${where.sql}`;

  // The page is cut first, since telling an imported report from an approved one means unpacking it.
  const rows = await selectWith<Row>(
    db,
    `SELECT item.id AS "incidentId", given.id AS "acknowledgementId",
            CASE WHEN ${awaited.sql} THEN report.id END AS "reportToAcknowledge"
     FROM (SELECT item.id, item.started_at, item.sequence ${listed} ORDER BY ${ORDER} OFFSET :skipped LIMIT :taken) item
     ${JOINS} ORDER BY ${ORDER}`,
    values,
  );
  const entries = (await Promise.all(rows.map((row) => entryOf(context, row)))).flat();
  const positionOf = (entry: BoardEntry): string => String(Number(window.after) + entries.indexOf(entry) + 1);
  return toPage(entries, window, positionOf, async () => {
    const counted = `FROM coordination.incident item WHERE ${where.sql}`;
    const [row] = await selectWith<{ count: string }>(db, `SELECT count(*) ${counted}`, values);
    return Number(row?.count);
  });
}
