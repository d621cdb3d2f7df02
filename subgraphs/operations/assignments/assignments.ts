import { requireService } from '../../../core/access/actor';
import { readPeriodsOf } from '../../../core/access/directory';
import { readAs } from '../../../core/access/standing';
import { requireVersion } from '../../../core/changes/edits';
import { changePeriod, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/db/lookups';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { periodById } from '../../../core/published/periods';
import type { WorkAssignmentInput } from '../../../forms/operations/ics215';
import { shortfallsIn, talliesOf, type Shortfall } from '../../../forms/operations/shortfalls';
import { divisionCalled, type Locked } from '../divisions/divisions';
import { CHIEFS } from '../permits';
import { WorkAssignment } from './work-assignment';

const ON_WORKSHEET = { where: { struck: false }, order: { sequence: 'ASC' } } as const;

type Entered = Pick<
  WorkAssignment,
  Exclude<keyof WorkAssignmentInput, 'division' | 'requirements'> | 'divisionId' | 'lines'
>;

async function columnsFor(change: Locked, input: WorkAssignmentInput): Promise<Entered> {
  return {
    divisionId: (await divisionCalled(change, input.division)).id,
    task: input.task,
    specialInstructions: input.specialInstructions ?? null,
    objective: input.objective ?? null,
    overhead: input.overhead ?? [],
    specialEquipment: input.specialEquipment ?? null,
    reportingLocation: input.reportingLocation ?? null,
    arriveBy: input.arriveBy ? new Date(input.arriveBy) : null,
    lines: input.requirements,
  };
}

export function planWork(context: Context, periodId: string, input: WorkAssignmentInput): Promise<WorkAssignment> {
  return changePeriod(context, periodId, CHIEFS, async (change) => {
    const { db, incident, now, journal } = change;
    const tallies = talliesOf(input.requirements, [], now.toISOString());
    const columns = {
      ...(await columnsFor(change, input)),
      tallies,
      incidentId: incident.id,
      periodId,
      version: 1,
      struck: false,
    };
    const assignment = await insertRow(db, WorkAssignment, columns);
    journal.add('work.planned', { workAssignmentId: assignment.id, periodId, ...input, tallies });
    return assignment;
  });
}

export function reviseWork(
  context: Context,
  id: string,
  version: number,
  input: WorkAssignmentInput,
): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, CHIEFS, async (assignment, change) => {
    const { db, now, journal } = change;
    if (assignment.struck) throw new Refusal('CONFLICT', 'This work has been struck from the worksheet. Plan it anew.');
    requireVersion('This work assignment', assignment.version, version);
    const tallies = talliesOf(input.requirements, assignment.tallies, now.toISOString());
    journal.add('work.revised', { workAssignmentId: id, periodId: assignment.periodId, ...input, tallies });
    return updateRow(db, assignment, { ...(await columnsFor(change, input)), tallies, version: version + 1 });
  });
}

export function strikeWork(context: Context, id: string, reason: string): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, CHIEFS, async (assignment, { db, journal }) => {
    if (assignment.struck) return assignment;
    journal.add('work.struck', { workAssignmentId: id, reason });
    return updateRow(db, assignment, { struck: true });
  });
}

export async function worksheetOf(context: Context, periodId: string): Promise<WorkAssignment[] | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'COMMAND', () =>
    rowsBy(context, WorkAssignment, ['periodId', periodId], ON_WORKSHEET),
  );
}

export async function shortfallsOf(context: Context, incidentId: string): Promise<Shortfall[]> {
  requireService(context.actor);
  const [periods, assignments] = await Promise.all([
    readPeriodsOf(context.db, incidentId),
    rowsBy(context, WorkAssignment, ['incidentId', incidentId], ON_WORKSHEET),
  ]);
  return shortfallsIn(periods, assignments);
}
