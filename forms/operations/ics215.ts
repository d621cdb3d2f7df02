/** The arithmetic of the ICS 215, the operational planning worksheet. */
import { groupsOf, sumOf } from '../../core/collections';
import { amount, countFrom, instant, integer, line, text } from '../../core/values/primitives';
import { inputShape, list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { formation, KIND_AND_TYPE, kindKey, resourceCategory } from '../../core/vocabulary/resources';

const quantity = countFrom(0, 10_000_000);

export const requirementInput = inputShape(
  'RequirementInput',
  'One line of resources that a piece of work calls for.',
  {
    ...KIND_AND_TYPE,
    category: [optional(resourceCategory), 'Its broad class, for a request made from its shortfall.'],
    formation: [optional(formation), 'What the numbers count. Defaults to single resources.'],
    required: [quantity, 'How many the work takes.'],
    have: [optional(quantity), 'How many are on hand for it. Without it, they are counted from those assigned to it.'],
    unitCost: [optional(amount), 'What one would cost to procure, in the incident’s currency.'],
  },
);
export type RequirementInput = ValueOf<typeof requirementInput>;

/** What is said of a piece of work, other than who does it, by when and with what. */
export const WORK_DETAILS = {
  task: [text, 'The work.'],
  specialInstructions: [optional(text), 'Precautions, and anything else that those who do it must know.'],
  objective: [optional(text), 'The objective that it serves, in the words of the ICS 202.'],
  specialEquipment: [optional(text), 'Special equipment and supplies, with any air support.'],
  reportingLocation: [optional(line), 'Where its resources are to report.'],
} as const;

export const workAssignmentInput = inputShape('WorkAssignmentInput', 'One piece of work.', {
  division: [line, 'The division, group or other unit that does the work. A new name sets one up.'],
  ...WORK_DETAILS,
  overhead: [optional(list(line)), 'Positions that it calls for, beyond those that come with its resources.'],
  arriveBy: [optional(instant), 'When its resources are to be there. Defaults to the period’s start.'],
  requirements: [list(requirementInput), 'The resources that it takes.'],
});
export type WorkAssignmentInput = ValueOf<typeof workAssignmentInput>;

export const requirement = shape('Requirement', 'One line of an ICS 215, or the total of like lines.', {
  ...KIND_AND_TYPE,
  category: [optional(resourceCategory), 'Its broad class, where the planner gave one.'],
  formation: [formation, 'What the numbers count.'],
  required: [integer, 'How many the work takes.'],
  have: [integer, 'How many are on hand.'],
  need: [integer, 'What is lacking, line by line: a surplus on one line does not cancel a need on another.'],
});
export type Requirement = ValueOf<typeof requirement>;

export function workOut({ kind, type, category, required, ...given }: RequirementInput): Requirement {
  const have = given.have ?? 0;
  const need = Math.max(0, required - have);
  return { kind, type, category, formation: given.formation ?? 'SINGLE', required, have, need };
}

export function totalsOf(lines: readonly Requirement[]): Requirement[] {
  return groupsOf(lines, kindKey).map((alike) => ({
    ...alike[0],
    required: sumOf(alike, ({ required }) => required),
    have: sumOf(alike, ({ have }) => have),
    need: sumOf(alike, ({ need }) => need),
  }));
}
