import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { requireVersion } from '../../../core/transactions/edits';
import type { Permit } from '../../../domain/access/permit';
import { changePeriod, changeRecord, type IncidentChange } from '../../../domain/changes/incident-change';
import type { WorkAssignmentInput } from '../../../domain/contracts/operations/work-input';
import { divisionCalled, type Locked } from '../divisions/divisions';
import { CHIEFS } from '../permits';
import { recount } from './recount';
import { WorkAssignment } from './work-assignment';

type Entered = Pick<WorkAssignment, Exclude<keyof WorkAssignmentInput, 'division' | 'requirements'> | 'lines'>;

function columnsFor(input: WorkAssignmentInput): Entered {
  return {
    task: input.task,
    specialInstructions: input.specialInstructions ?? null,
    objectiveNumber: input.objectiveNumber ?? null,
    overhead: input.overhead ?? [],
    specialEquipment: input.specialEquipment ?? null,
    reportingLocation: input.reportingLocation ?? null,
    arriveBy: input.arriveBy ? new Date(input.arriveBy) : null,
    lines: input.requirements,
  };
}

/** A change to work that is still on its worksheet. */
export function changeWork(
  context: Context,
  id: string,
  permit: Permit,
  apply: (work: WorkAssignment, change: IncidentChange) => Promise<void>,
): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, permit, async (work, change) => {
    if (work.struck) throw new Refusal('CONFLICT', 'This work has been struck from the worksheet. Plan it anew.');
    await apply(work, change);
    return work;
  });
}

/** Adds work to a period, within a change that has been permitted. */
export async function addWork(
  change: Locked,
  periodId: string,
  input: WorkAssignmentInput,
  carried: Pick<WorkAssignment, 'assignees' | 'carriedFromId'> = { assignees: [], carriedFromId: null },
): Promise<WorkAssignment> {
  const { id: divisionId, name: division } = await divisionCalled(change, input.division);
  const work = await insertRow(change.db, WorkAssignment, {
    ...columnsFor(input),
    ...carried,
    ...{ incidentId: change.incident.id, periodId, divisionId },
    ...{ version: 1, tallies: [], debrief: null, struck: false },
  });
  const tallies = await recount(change, [periodId], work.id);
  change.journal.add('work.planned', { workAssignmentId: work.id, periodId, ...input, division, tallies });
  for (const assignee of carried.assignees) {
    change.journal.add('work.resourceAssigned', { workAssignmentId: work.id, ...assignee });
  }
  return work;
}

export function planWork(context: Context, periodId: string, input: WorkAssignmentInput): Promise<WorkAssignment> {
  return changePeriod(context, periodId, CHIEFS, (change) => addWork(change, periodId, input));
}

export function reviseWork(
  context: Context,
  id: string,
  version: number,
  input: WorkAssignmentInput,
): Promise<WorkAssignment> {
  return changeWork(context, id, CHIEFS, async (work, change) => {
    const { periodId } = work;
    requireVersion('This work assignment', work.version, version);
    const { id: divisionId, name: division } = await divisionCalled(change, input.division);
    await updateRow(change.db, work, { ...columnsFor(input), divisionId, version: version + 1 });
    const tallies = await recount(change, [periodId], id);
    change.journal.add('work.revised', { workAssignmentId: id, periodId, ...input, division, tallies });
  });
}

export function strikeWork(context: Context, id: string, reason: string): Promise<WorkAssignment> {
  return changeRecord(context, WorkAssignment, id, CHIEFS, async (work, change) => {
    if (work.struck) return work;
    change.journal.add('work.struck', { workAssignmentId: id, reason });
    await updateRow(change.db, work, { struck: true });
    await recount(change, [work.periodId]);
    return work;
  });
}
