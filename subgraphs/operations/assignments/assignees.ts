/** Putting resources to work, and taking them off it. */
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { canonicalJson } from '../../../core/digest';
import { notFound, Refusal } from '../../../core/errors';
import { countFrom, id, text } from '../../../core/values/primitives';
import { checked, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Permit } from '../../../domain/access/permit';
import { readRoster } from '../../../domain/contracts/logistics/roster';
import type { Assignee } from '../../../domain/contracts/operations/work-input';
import { postedTo } from '../../../forms/operations/counting';
import { changeWork } from './assignments';
import { recount } from './recount';
import type { WorkAssignment } from './work-assignment';

export const ASSIGNING: Permit = { by: ['OPERATIONS_SECTION_CHIEF', 'RESOURCES_UNIT_LEADER'] };

const WHICH = {
  deploymentId: [optional(id), 'A single resource, on the incident or on its way.'],
  teamId: [optional(id), 'A strike team or task force, with whoever is in it at the time.'],
} as const;

const whichFields = inputShape('AssigneeReference', 'Names a deployment or a team.', WHICH);
export type AssigneeReference = ValueOf<typeof whichFields>;

const namesOne = ({ deploymentId, teamId }: AssigneeReference): string | null =>
  !deploymentId === !teamId ? 'must have either a deploymentId or a teamId' : null;

export const assigneeReference = checked(whichFields, namesOne);

export const assigneeInput = checked(
  inputShape('AssigneeInput', 'A deployment or a team to put to work.', {
    ...WHICH,
    quantity: [optional(countFrom(1)), 'How many of a deployment’s units. Defaults to all.'],
    remarks: [optional(text), 'What the ICS 204 is to say beside it. Partners read it.'],
  }),
  (input) => namesOne(input) ?? (input.teamId && input.quantity ? 'must have no quantity: a team goes whole' : null),
);
export type AssigneeInput = ValueOf<typeof assigneeInput>;

const isSame = (one: AssigneeReference, other: AssigneeReference): boolean =>
  (one.deploymentId ?? one.teamId) === (other.deploymentId ?? other.teamId);

export function assignToWork(context: Context, workId: string, input: AssigneeInput): Promise<WorkAssignment> {
  const { deploymentId = null, teamId = null, quantity = null, remarks = null } = input;
  const assignee: Assignee = { deploymentId, teamId, quantity, remarks };
  return changeWork(context, workId, ASSIGNING, async (work, change) => {
    const { db, incident, journal } = change;
    const [posted] = postedTo({ assignees: [assignee] }, await readRoster(db, [incident.id]));
    if (!posted) throw notFound(teamId ? 'team with members on this incident' : 'resource on this incident now');
    if (quantity && quantity > posted.quantity) {
      throw new Refusal('BAD_USER_INPUT', `input.quantity: ${posted.name} has ${posted.quantity}, not ${quantity}.`);
    }
    const place = work.assignees.findIndex((each) => isSame(each, assignee));
    const assignees = place < 0 ? [...work.assignees, assignee] : work.assignees.with(place, assignee);
    if (canonicalJson(assignees) === canonicalJson(work.assignees)) return;
    journal.add('work.resourceAssigned', { workAssignmentId: workId, ...assignee });
    await updateRow(db, work, { assignees });
    await recount(change, [work.periodId]);
  });
}

export function unassignFromWork(context: Context, workId: string, which: AssigneeReference): Promise<WorkAssignment> {
  return changeWork(context, workId, ASSIGNING, async (work, change) => {
    const assignee = work.assignees.find((each) => isSame(each, which));
    if (!assignee) return;
    const { deploymentId, teamId } = assignee;
    change.journal.add('work.resourceUnassigned', { workAssignmentId: workId, deploymentId, teamId });
    await updateRow(change.db, work, { assignees: work.assignees.filter((each) => each !== assignee) });
    await recount(change, [work.periodId]);
  });
}
