/** Keeps each incident's deadlines up to date, and acts when one falls due. */
import { Any } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { differences, isEmpty } from '../../../core/transactions/edits';
import { applyFilters } from '../../../domain/access/incident-filter';
import { changeIncident, type IncidentChange } from '../../../domain/changes/incident-change';
import { requestScheduledDraft, seriesEnded } from '../ics209/drafts';
import { lastApproved, Report } from '../ics209/report';
import { ReportDeadline, type DeadlineState } from './deadline';
import { DEADLINE_STREAM } from './deadlines';
import { progressOf } from './progress';
import { ReportingRule } from './rule';
import { notRequired, timingOf } from './timetable';

/** Each open incident, with each center that follows it and has a rule. One that only a file reports on has nobody to ask. */
const WATCHED = `
  SELECT DISTINCT incident.id AS incident_id, rule.id AS agency_id, rule.version, live.revision
  FROM planning.reporting_rule rule
  JOIN coordination.published_access access ON access.principal = rule.id AND access.audience = 'COORDINATION'
  JOIN coordination.published_incident incident ON incident.id = access.incident_id AND NOT closed AND NOT duplicate
  JOIN planning.ics209 live ON live.incident_id = incident.id AND live.state = 'LIVE' AND NOT live.replaced
  WHERE rule.in_force
    AND (EXISTS (SELECT FROM coordination.published_position WHERE incident_id = incident.id)
         OR NOT EXISTS (SELECT FROM planning.ics209 WHERE incident_id = incident.id AND source IS NOT NULL))`;

/** The incidents with a deadline that is missing, left over, out of date, or at its next step. */
export async function reviewsOwed({ db, actor, platform }: Context): Promise<string[]> {
  requireService(actor);
  if (!(await db.exists(ReportingRule))) return [];
  const rows = await db.query<{ id: string }[]>(
    `SELECT DISTINCT incident_id AS id FROM (${WATCHED}) watched
     FULL JOIN (SELECT * FROM planning.report_deadline WHERE rule_version IS NOT NULL) deadline USING (incident_id, agency_id)
     WHERE rule_version IS DISTINCT FROM watched.version OR deadline.revision < watched.revision
        OR (state = 'UPCOMING' AND due_at <= $1) OR (state = 'DUE' AND overdue_at <= $1)`,
    [platform.clock()],
  );
  return rows.map(({ id }) => id);
}

type Reviewed = Omit<ReportDeadline, 'id' | 'sequence' | 'incidentId'>;

async function reviewed(
  context: Context,
  change: IncidentChange,
  known: readonly ReportDeadline[],
): Promise<Reviewed[]> {
  const { db, incident, now } = change;
  const watchers = await db.query<{ id: string }[]>(
    `SELECT agency_id AS id FROM (${WATCHED} AND incident.id = $1) watched`,
    [incident.id],
  );
  const rules = await db.find(ReportingRule, {
    where: { id: Any(watchers.map(({ id }) => id)) },
    order: { id: 'ASC' },
  });
  const live = await db.findOneBy(Report, { incidentId: incident.id, state: 'LIVE' });
  if (!live) return [];
  const last = await lastApproved(db, incident.id);
  const progress = await progressOf(context.within(db), incident, live, last);
  const covered = await applyFilters(
    db,
    rules.map(({ filter }) => filter ?? {}),
    [incident.id],
  );
  const [nothing, { revision }] = [notRequired((progress.last?.number ?? 0) + 1), live];

  const watching = rules.map((rule, index) => {
    const before = known.find(({ agencyId }) => agencyId === rule.id);
    const applies = covered[index]?.has(incident.id) && !seriesEnded(incident, last);
    return {
      ...(applies ? timingOf(rule, progress, before, now) : nothing),
      agencyId: rule.id,
      ruleVersion: rule.version,
      revision,
    };
  });
  const former = known.filter(
    ({ agencyId, ruleVersion }) => ruleVersion !== null && !rules.some(({ id }) => id === agencyId),
  );
  return [...watching, ...former.map(({ agencyId }) => ({ ...nothing, agencyId, ruleVersion: null, revision }))];
}

const ANNOUNCED_AS: Partial<Record<DeadlineState, 'ics209.due' | 'ics209.overdue'>> = {
  DUE: 'ics209.due',
  OVERDUE: 'ics209.overdue',
};

/** One entry for all the centers that reach a step together, so that the team gets one mail. */
async function announce(change: IncidentChange, stepped: readonly Reviewed[]): Promise<void> {
  for (const [state, deadlines] of groupBy(stepped, (deadline) => deadline.state)) {
    const type = ANNOUNCED_AS[state];
    if (!type) continue;
    const soonest = Math.min(...deadlines.map(({ overdueAt }) => Number(overdueAt)));
    const centerIds = deadlines.map(({ agencyId }) => agencyId);
    change.journal.add(type, {
      number: deadlines[0].reportNumber,
      centerIds,
      overdueAt: new Date(soonest).toISOString(),
    });
    await requestScheduledDraft(change);
  }
}

export async function reviewDeadlines(context: Context, incidentId: string): Promise<void> {
  await changeIncident(context, incidentId, { by: 'workers', whenClosed: true }, async (change) => {
    const { db, transaction } = change;
    const known = await db.findBy(ReportDeadline, { incidentId });
    const stepped: Reviewed[] = [];
    for (const next of await reviewed(context, change, known)) {
      const { ruleVersion, revision, ...shown } = next;
      const before = known.find(({ agencyId }) => agencyId === next.agencyId);
      const isNews = before ? !isEmpty(differences(before, shown)) : next.state !== 'NOT_REQUIRED';
      if (before?.state !== next.state || before.reportNumber !== next.reportNumber) stepped.push(next);
      const { id } = await (before
        ? updateRow(db, before, next)
        : insertRow(db, ReportDeadline, { ...next, incidentId }));
      if (isNews) transaction.notify({ stream: DEADLINE_STREAM, id, incidentId });
    }
    await announce(change, stepped);
    return change.incident;
  });
}
