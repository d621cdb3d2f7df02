import { requireService } from '../../../core/access/actor';
import { readPeriods, readPeriodsOf, type PeriodIdentity } from '../../../core/access/directory';
import { readAs } from '../../../core/access/standing';
import { requireVersion } from '../../../core/changes/edits';
import { changePeriod, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/db/lookups';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { workOut } from '../../../forms/operations/ics215';
import type { Shortfall } from '../../../forms/planning/ics209/facts';
import { WorkAssignment, type WorkAssignmentInput } from './work-assignment';

const CHIEFS = { by: ['OPERATIONS_SECTION_CHIEF', 'PLANNING_SECTION_CHIEF'] } as const;

const ON_WORKSHEET = { where: { struck: false }, order: { sequence: 'ASC' } } as const;

function columnsFor(input: WorkAssignmentInput): Pick<WorkAssignment, 'division' | 'task' | 'arriveBy' | 'lines'> {
  const { division, task, arriveBy, requirements } = input;
  return { division, task, arriveBy: arriveBy ? new Date(arriveBy) : null, lines: requirements };
}

export function planWork(context: Context, periodId: string, input: WorkAssignmentInput): Promise<WorkAssignment> {
  return changePeriod(context, periodId, CHIEFS, async ({ db, incident, journal }) => {
    const columns = { ...columnsFor(input), incidentId: incident.id, periodId, version: 1, struck: false };
    const assignment = await insertRow(db, WorkAssignment, columns);
    journal.add('work.planned', { workAssignmentId: assignment.id, periodId, ...input });
    return assignment;
  });
}

export function reviseWork(
  context: Context,
  id: string,
  version: number,
  input: WorkAssignmentInput,
): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, CHIEFS, async (assignment, { db, journal }) => {
    if (assignment.struck) throw new Refusal('CONFLICT', 'This work has been struck from the worksheet. Plan it anew.');
    requireVersion('This work assignment', assignment.version, version);
    journal.add('work.revised', { workAssignmentId: id, ...input });
    return updateRow(db, assignment, { ...columnsFor(input), version: version + 1 });
  });
}

export function strikeWork(context: Context, id: string, reason: string): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, CHIEFS, async (assignment, { db, journal }) => {
    if (assignment.struck) return assignment;
    journal.add('work.struck', { workAssignmentId: id, reason });
    return updateRow(db, assignment, { struck: true });
  });
}

export function periodById(context: Context, id: string): Promise<PeriodIdentity | undefined> {
  return context.batch('period', id, (ids) => readPeriods(context.db, ids));
}

export async function worksheetOf(context: Context, periodId: string): Promise<WorkAssignment[] | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'COMMAND', () =>
    rowsBy(context, WorkAssignment, ['periodId', periodId], ON_WORKSHEET),
  );
}

/** A period's shortfalls stand until it ends. Those of the last period stand until another is planned. */
export async function shortfallsOf(context: Context, incidentId: string): Promise<Shortfall[]> {
  requireService(context.actor);
  const [periods, assignments] = await Promise.all([
    readPeriodsOf(context.db, incidentId),
    rowsBy(context, WorkAssignment, ['incidentId', incidentId], ON_WORKSHEET),
  ]);
  return periods.flatMap((period) =>
    assignments
      .filter(({ periodId }) => periodId === period.id)
      .flatMap(({ lines, arriveBy }) => {
        const neededAt = (arriveBy ?? period.from).toISOString();
        const lapsesAt = period === periods.at(-1) ? null : period.to.toISOString();
        return lines
          .map(workOut)
          .flatMap((line) => (line.need > 0 ? [{ ...line, quantity: line.need, neededAt, lapsesAt }] : []));
      }),
  );
}
