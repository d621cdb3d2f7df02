import { requireService } from '../../../core/auth/actor';
import type { Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { startingCursor } from '../../../core/db/counters';
import { pageCursor, pageOf, pageWithin, type Listing, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById, rowsBy } from '../../../core/lookups';
import { follow } from '../../../core/wake-ups/follow';
import { matching, type IncidentFilter } from '../../../domain/access/incident-filter';
import { readAs, visibleTo } from '../../../domain/access/standing';
import type { ReportLogEntry, ReportState } from '../../../forms/planning/ics209/log';
import { readSituation } from '../situation/situations';
import { correctedDisclosureOf } from './corrections';
import { lastApproved, Report } from './report';
import { present, presentAll, type Ics209 } from './view';

type Filter = IncidentFilter | null | undefined;

function inState(state: ReportState): Listing<Report> {
  return { entity: Report, order: 'cursor', where: { sql: 'item.state = :state', values: { state } } };
}

/** The log of reports in this state, as far as the caller may know of their incidents. */
function logOf({ actor }: Context, state: ReportState, filter: Filter): Listing<Report> {
  const listing = inState(state);
  return {
    ...listing,
    where: allOf([listing.where, visibleTo(actor, 'item.incidentId'), matching(filter, 'item.incidentId')]),
  };
}

async function presentPage(context: Context, page: Page<Report>): Promise<Page<Ics209>> {
  return { ...page, nodes: await presentAll(context, page.nodes) };
}

export async function findReport(context: Context, id: string): Promise<Ics209 | null> {
  return present(context, await rowById(context, Report, id));
}

export async function previewReport(context: Context, id: string, reader: Audience): Promise<Ics209 | null> {
  const report = await rowById(context, Report, id);
  if (report?.state !== 'DRAFT') return present(context, report, reader);
  // Approval takes the audiences as they then stand, which may be wider than when the draft was compiled.
  const { disclosure } = await readSituation(context.db, report.incidentId);
  const previousDisclosure = (await lastApproved(context.db, report.incidentId))?.disclosure ?? {};
  const correctedDisclosure = await correctedDisclosureOf(context.db, report.values.corrects);
  const approved = Object.assign(new Report(), report, { disclosure, previousDisclosure, correctedDisclosure });
  return present(context, approved, reader);
}

/** The incident's current draft, or its live snapshot. */
export async function currentReport(
  context: Context,
  incidentId: string,
  state: 'DRAFT' | 'LIVE',
): Promise<Ics209 | null> {
  const [report] = await rowsBy(context, Report, ['incidentId', incidentId], { where: { state, replaced: false } });
  return present(context, report);
}

export function reportsOf(
  context: Context,
  incidentId: string,
  page: PageArgs,
  newestFirst: boolean,
): Promise<Page<Ics209> | null> {
  const listing = { ...inState('APPROVED'), newestFirst };
  return readAs(context, incidentId, 'PUBLIC', async () =>
    presentPage(context, await pageWithin(context, listing, ['incidentId', incidentId], page)),
  );
}

export async function readFeed(context: Context, filter: Filter, page: PageArgs): Promise<Page<Ics209>> {
  const after = pageCursor(context, page);
  if (after !== null) await startingCursor(context.db, 'reports', after);
  return presentPage(context, await pageOf(context, logOf(context, 'APPROVED', filter), page));
}

/** For a router that subscribes to this subgraph. The hub's own gateway reads the same logs once for many readers. */
export async function followReports(
  context: Context,
  state: 'APPROVED' | 'LIVE',
  { filter, after }: { filter: Filter; after?: string | null },
): Promise<AsyncIterable<Ics209>> {
  const log = state === 'APPROVED' ? 'reports' : 'snapshots';
  let cursor = await startingCursor(context.db, log, after);
  return follow(context.platform.signals, log, async () => {
    const { nodes, pageInfo } = await pageOf(context, logOf(context, state, filter), { after: cursor });
    cursor = pageInfo.endCursor ?? cursor;
    return Promise.all(nodes.map((report) => present(context, report)));
  });
}

export function readLog(
  { db, actor }: Context,
  state: ReportState,
  after: string,
  first: number,
): Promise<ReportLogEntry[]> {
  requireService(actor);
  return db.query(
    `SELECT id, incident_id AS "incidentId", cursor, "values" ->> 'submittedAt' AS "approvedAt" FROM planning.ics209
     WHERE state = $1 AND cursor > $2 ORDER BY cursor LIMIT $3`,
    [state, after, first],
  );
}
