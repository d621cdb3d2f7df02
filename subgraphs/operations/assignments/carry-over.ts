/** Gives a period the work that its plan starts with. */
import type { JournalEvents } from '../../../core/journal/journal';
import { folded } from '../../../core/text';
import { readRoster } from '../../../domain/contracts/logistics/roster';
import type { WorkAssignmentInput } from '../../../domain/contracts/operations/work-input';
import { postedTo } from '../../../forms/operations/counting';
import { Division } from '../divisions/division';
import type { Locked } from '../divisions/divisions';
import { copyAnalysis } from '../safety/analysis/hazards';
import { addWork } from './assignments';
import { ON_WORKSHEET, WorkAssignment } from './work-assignment';

/** A period's work as it could be entered again. Its arrival time held for that period alone. */
async function worksheetIn(
  { db, incident }: Locked,
  periodId: string,
): Promise<[WorkAssignment, WorkAssignmentInput][]> {
  const works = await db.find(WorkAssignment, { ...ON_WORKSHEET, where: { ...ON_WORKSHEET.where, periodId } });
  const divisions = await db.findBy(Division, { incidentId: incident.id });
  return works.flatMap((work) => {
    const { task, specialInstructions, objectiveNumber, overhead, specialEquipment, reportingLocation } = work;
    const said = { task, specialInstructions, objectiveNumber, overhead, specialEquipment, reportingLocation };
    return divisions
      .filter(({ id }) => id === work.divisionId)
      .map(({ name }): [WorkAssignment, WorkAssignmentInput] => [
        work,
        { ...said, division: name, requirements: work.lines },
      ]);
  });
}

export async function startWork(started: JournalEvents['plan.started'], change: Locked): Promise<void> {
  const { periodId, fromPeriodId } = started;
  const present = await worksheetIn(change, periodId);
  const isPlanned = ({ division, task }: WorkAssignmentInput): boolean =>
    present.some(([, its]) => folded(its.division) === folded(division) && folded(its.task) === folded(task));

  for (const input of started.work) if (!isPlanned(input)) await addWork(change, periodId, input);
  if (!fromPeriodId) return;

  const roster = await readRoster(change.db, [change.incident.id]);
  for (const [earlier, input] of await worksheetIn(change, fromPeriodId)) {
    const isCarried = present.some(([{ carriedFromId }]) => carriedFromId === earlier.id);
    if (earlier.isDone() || isCarried || isPlanned(input)) continue;
    const assignees = earlier.assignees.filter((each) => postedTo({ assignees: [each] }, roster).length > 0);
    const work = await addWork(change, periodId, input, { assignees, carriedFromId: earlier.id });
    await copyAnalysis(change, earlier.id, work);
  }
}
