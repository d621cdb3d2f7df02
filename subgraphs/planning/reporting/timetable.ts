/** What a center's rule asks of an incident. */
import { DateTime } from 'luxon';
import { DAY, HOUR, MINUTE, shifted } from '../../../core/clock';
import type { DeadlineReason, ReportDeadline } from './deadline';
import { USUAL_HOURS_APART, type ReportingRule } from './rule';

/** An incident as a rule sees it. What command withholds from centers is null, and so triggers nothing. */
export interface Progress {
  readonly startedAt: Date;
  readonly timeZone: string;
  readonly resources: number | null;
  readonly casualties: boolean | null;
  /** In order. */
  readonly periodEnds: readonly Date[];
  readonly last: { readonly number: number; readonly sentAt: Date; readonly percentContained: number | null } | null;
}

type Rule = Pick<ReportingRule, 'version' | 'firstReport' | 'nextReports' | 'stop' | 'graceMinutes'>;

export type Timing = Pick<ReportDeadline, 'reportNumber' | 'state' | 'reason' | 'dueAt' | 'overdueAt'>;

interface Demand {
  readonly reason: DeadlineReason;
  readonly at: Date;
}

export function notRequired(reportNumber: number): Timing {
  return { reportNumber, state: 'NOT_REQUIRED', reason: null, dueAt: null, overdueAt: null };
}

function firstDemand({ firstReport }: Rule, { startedAt, resources, casualties }: Progress, now: Date): Demand | null {
  const { anyCasualty, resourcesCommitted, hoursOpen } = firstReport;
  if (anyCasualty && casualties) return { reason: 'CASUALTY', at: now };
  if (resourcesCommitted != null && resources !== null && resources >= resourcesCommitted) {
    return { reason: 'RESOURCES_COMMITTED', at: now };
  }
  return hoursOpen == null ? null : { reason: 'HOURS_OPEN', at: shifted(startedAt, hoursOpen * HOUR) };
}

function mayStop({ stop }: Rule, { resources, last }: Progress): boolean {
  const reached = last?.percentContained;
  if (stop?.percentContained != null && reached != null && reached >= stop.percentContained) return true;
  return stop?.resourcesBelow != null && resources !== null && resources < stop.resourcesBelow;
}

function nextTimeOfDay(time: string, after: Date, zone: string): Date {
  const [hour, minute] = time.split(':').map(Number);
  const on = (days: number): Date =>
    DateTime.fromJSDate(after, { zone }).plus({ days }).set({ hour, minute, second: 0, millisecond: 0 }).toJSDate();
  return on(0) > after ? on(0) : on(1);
}

function nextDemand({ nextReports }: Rule, { periodEnds, timeZone }: Progress, sentAt: Date): Demand {
  const { interval, dailyAt, leastHoursApart } = nextReports;
  const coveredUntil = shifted(sentAt, (leastHoursApart ?? USUAL_HOURS_APART) * HOUR);
  const periodEnd = interval === 'EACH_PERIOD' ? periodEnds.find((end) => end > coveredUntil) : undefined;
  if (periodEnd) return { reason: 'END_OF_PERIOD', at: periodEnd };
  return { reason: 'DAILY', at: dailyAt ? nextTimeOfDay(dailyAt, coveredUntil, timeZone) : shifted(sentAt, DAY) };
}

/** Withholding a block takes back what it has already told a center, and a deadline that it caused would go on telling. */
function isTakenBack({ reason }: Demand, { casualties, resources }: Progress): boolean {
  return (reason === 'CASUALTY' && casualties === null) || (reason === 'RESOURCES_COMMITTED' && resources === null);
}

/** `before` is what the last review made of the same center and incident. */
export function timingOf(
  rule: Rule,
  progress: Progress,
  before: (Timing & Pick<ReportDeadline, 'ruleVersion'>) | undefined,
  now: Date,
): Timing {
  const { last } = progress;
  const reportNumber = (last?.number ?? 0) + 1;
  if (last && mayStop(rule, progress)) return notRequired(reportNumber);

  const fallenDue: Demand | null =
    before?.reportNumber === reportNumber && before.reason && before.dueAt && before.dueAt <= now
      ? { reason: before.reason, at: before.dueAt }
      : null;
  // What has fallen due stays due until it is sent, or the center changes its rule: the team cannot plan it away.
  const standing =
    fallenDue && before?.ruleVersion === rule.version && !isTakenBack(fallenDue, progress) ? fallenDue : null;
  const demand = standing ?? (last ? nextDemand(rule, progress, last.sentAt) : firstDemand(rule, progress, now));
  if (!demand) return notRequired(reportNumber);

  // Nothing is due from before the hub knew of it, so a new rule or an incident entered late still gets its grace.
  const dueAt = demand.at > now ? demand.at : (fallenDue?.at ?? now);
  const overdueAt = shifted(dueAt, rule.graceMinutes * MINUTE);
  const state = now < dueAt ? 'UPCOMING' : now < overdueAt ? 'DUE' : 'OVERDUE';
  return { reportNumber, state, reason: demand.reason, dueAt, overdueAt };
}
