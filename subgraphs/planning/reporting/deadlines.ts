/** Who sees which deadlines: command all of its incident's, and a center its own. */
import { belongsTo, requireMember, type Actor } from '../../../core/auth/actor';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageOfList, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readAs, standingIn, visibleTo, type Standing } from '../../../domain/access/standing';
import { ReportDeadline } from './deadline';

export const DEADLINE_STREAM = 'reportDeadlineChanged';

/** The next review is a moment away, but a report that has just been approved must not show as overdue even that long. */
const STILL_AWAITED = `NOT EXISTS (SELECT FROM planning.ics209 sent WHERE sent.incident_id = item.incident_id
                                   AND sent.state = 'APPROVED' AND sent.follows + 1 = item.report_number)`;

/** The soonest first. */
function awaited({ db }: Context, { sql, values }: Condition): Promise<ReportDeadline[]> {
  return db
    .createQueryBuilder(ReportDeadline, 'item')
    .where(`item.state <> 'NOT_REQUIRED' AND ${STILL_AWAITED}`)
    .andWhere(sql, values)
    .orderBy({ 'item.overdueAt': 'ASC', 'item.sequence': 'ASC' })
    .getMany();
}

function sees(actor: Actor, { audience, center }: Standing, { agencyId }: ReportDeadline): boolean {
  return audience === 'COMMAND' || (center && belongsTo(actor, agencyId));
}

export async function findDeadline(context: Context, id: string): Promise<ReportDeadline | null> {
  const deadline = await rowById(context, ReportDeadline, id);
  const standing = deadline && (await standingIn(context, deadline.incidentId));
  return standing && sees(context.actor, standing, deadline) ? deadline : null;
}

export function deadlinesOf(context: Context, incidentId: string): Promise<ReportDeadline[] | null> {
  const load = async (ids: string[]): Promise<Map<string, ReportDeadline[]>> => {
    const deadlines = await awaited(context, { sql: 'item.incidentId = ANY(:ids)', values: { ids } });
    return groupBy(deadlines, (deadline) => deadline.incidentId);
  };
  return readAs(context, incidentId, 'COORDINATION', async (standing) => {
    if (standing.audience !== 'COMMAND' && !standing.center) return null;
    const all = (await context.batch('deadlines', incidentId, load)) ?? [];
    return all.filter((deadline) => sees(context.actor, standing, deadline));
  });
}

export async function overdueReports(context: Context, page: PageArgs): Promise<Page<ReportDeadline>> {
  const { agencyId } = requireMember(context.actor);
  const own = {
    sql: `item.agencyId = :agencyId AND item.ruleVersion IS NOT NULL AND item.state = 'OVERDUE'`,
    values: { agencyId },
  };
  return pageOfList(context, await awaited(context, allOf([own, visibleTo(context.actor, 'item.incidentId')])), page);
}
