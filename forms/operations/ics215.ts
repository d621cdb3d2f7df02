/** The arithmetic of the ICS 215, the operational planning worksheet. */
import { groupsOf, sumOf } from '../../core/collections';
import { countFrom, integer } from '../../core/values/primitives';
import { inputShape, optional, shape, type ValueOf } from '../../core/values/value-type';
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
    have: [optional(quantity), 'How many are on hand for it. Without it, none are.'],
  },
);
export type RequirementInput = ValueOf<typeof requirementInput>;

export const requirement = shape('Requirement', 'One line of an ICS 215, or the total of like lines.', {
  ...KIND_AND_TYPE,
  category: [optional(resourceCategory), 'Its broad class, where the planner gave one.'],
  formation: [formation, 'What the numbers count.'],
  required: [integer, 'How many the work takes.'],
  have: [integer, 'How many are on hand.'],
  need: [integer, 'What is lacking, line by line: a surplus on one line does not cancel a need on another.'],
});
export type Requirement = ValueOf<typeof requirement>;

export function workOut(line: RequirementInput): Requirement {
  const have = line.have ?? 0;
  return { ...line, formation: line.formation ?? 'SINGLE', have, need: Math.max(0, line.required - have) };
}

export function totalsOf(lines: readonly Requirement[]): Requirement[] {
  return groupsOf(lines, kindKey).map((alike) => ({
    ...alike[0],
    required: sumOf(alike, ({ required }) => required),
    have: sumOf(alike, ({ have }) => have),
    need: sumOf(alike, ({ need }) => need),
  }));
}
