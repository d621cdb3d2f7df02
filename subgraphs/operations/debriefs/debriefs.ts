import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { rowById, rowsBy } from '../../../core/lookups';
import { percent, text } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { enforce, type Permit } from '../../../domain/access/permit';
import { readAs } from '../../../domain/access/standing';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { periodById } from '../../../domain/contracts/coordination/periods';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import type { WorkDebrief } from '../../../forms/operations/debrief';
import { changeWork } from '../assignments/assignments';
import { recount } from '../assignments/recount';
import { ON_WORKSHEET, WorkAssignment } from '../assignments/work-assignment';
import { Division } from '../divisions/division';

const PERCENT_DONE = 'How much of it was done. At 100 it lacks nothing more, and is not carried into the next period.';
const NOTE = 'What happened, and what to aim for next.';

export const debriefInput = inputShape('WorkDebriefInput', 'How a piece of work went.', {
  percentDone: [percent, PERCENT_DONE],
  note: [optional(text), NOTE],
});
export type DebriefInput = ValueOf<typeof debriefInput>;

/** The last period is often debriefed after the response has ended. */
const STAFF = { by: ['OPERATIONS_SECTION_CHIEF', 'SITUATION_UNIT_LEADER'], whenClosed: true } as const;
const IN_THE_FIELD: Permit = { ...STAFF, by: [...STAFF.by, 'DIVISION_SUPERVISOR', 'STAGING_AREA_MANAGER'] };

/** Below the Operations Section Chief, a leader reports only on their own division or branch. */
async function requireSay(context: Context, change: IncidentChange, { divisionId }: WorkAssignment): Promise<void> {
  if (capacityFor(change.positions, STAFF.by)) return;
  const division = await rowById(context, Division, divisionId);
  const branch = await rowById(context, Division, division?.branchId ?? null);
  const { memberId } = requireMember(change.actor);
  const posts = (await officersOf(context, change.incident.id)).filter((officer) => officer.memberId === memberId);
  if (division?.leaderAmong(posts) ?? branch?.leaderAmong(posts)) return;
  enforce(change.actor, change, STAFF, 'This is not the work of a division or branch that you lead.');
}

export function debriefWork(context: Context, workId: string, input: DebriefInput): Promise<WorkAssignment> {
  const { percentDone, note = null } = input;
  return changeWork(context, workId, IN_THE_FIELD, async (work, change) => {
    const { db, actor, now, journal } = change;
    await requireSay(context.within(db), change, work);
    if (work.debrief?.percentDone === percentDone && work.debrief.note === note) return;
    const debrief = { percentDone, note, reportedBy: requireMember(actor).name, reportedAt: now.toISOString() };
    journal.add('work.debriefed', { workAssignmentId: workId, percentDone, note });
    await updateRow(db, work, { debrief });
    await recount(change, [work.periodId]);
  });
}

export async function debriefOf(context: Context, work: WorkAssignment): Promise<WorkDebrief> {
  const division = await rowById(context, Division, work.divisionId);
  if (!division) throw new Error(`Work ${work.id} has no division.`);
  return { workAssignmentId: work.id, division: division.name, task: work.task, ...work.debrief };
}

export async function debriefsOf(context: Context, periodId: string): Promise<WorkDebrief[] | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'COMMAND', async () => {
    const works = await rowsBy(context, WorkAssignment, ['periodId', periodId], ON_WORKSHEET);
    return Promise.all(works.map((work) => debriefOf(context, work)));
  });
}
