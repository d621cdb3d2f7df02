/** The arithmetic of the ICS 215 and of Formulir 9. */
import { distinct, groupsOf, sumOf } from '../../core/collections';
import { Exact, exactSum } from '../../core/values/exact';
import { row } from '../../core/values/labels';
import { amount, countFrom, decimal, integer, line, yesNo } from '../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../core/values/value-type';
import { formation, KIND_AND_TYPE, kindKey, resourceCategory } from './resources';

export const quantity = countFrom(0, 10_000_000);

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

// prettier-ignore
export const requirement = row('Requirement', 'One line of an ICS 215, or the total of like lines.', {
  kind: [line, { en: 'Kind', id: 'Jenis' }],
  type: [optional(line), { en: 'Type', id: 'Tipe' }],
  category: [optional(resourceCategory), 'Its broad class, where the planner gave one.'],
  formation: [formation, 'What the numbers count.'],
  required: [integer, { en: 'Required', id: 'Kebutuhan' }],
  have: [integer, { en: 'Have', id: 'Ada' }, 'As stated; or else those assigned to it that are on scene and in service.'],
  haveStated: [yesNo, 'Whether `have` was typed. Leave it out of a revision otherwise, and it goes on being counted.'],
  need: [integer, { en: 'Need', id: 'Kurang' }, 'Line by line: a surplus on one line does not cancel a need on another.'],
  enRoute: [integer, 'How many more are assigned to it, and on their way. Formulir 9 counts them as available.'],
  toProcure: [integer, 'The need, less what is en route.'],
  unitCost: [optional(decimal), 'What one would cost, in the incident’s currency. Null in a total of lines that differ.'],
  procurementCost: [optional(decimal), 'What `toProcure` would cost. Null where any of that has no price.'],
});
export type Requirement = ValueOf<typeof requirement>;

/** What has been assigned to a line, in the line's own units. */
export interface Count {
  readonly have: number;
  readonly enRoute: number;
}

export function workOut(given: RequirementInput, counted: Count): Requirement {
  const { kind, type = null, category = null, required, unitCost = null } = given;
  const { have, enRoute } = given.have == null ? counted : { have: given.have, enRoute: 0 };
  const need = Math.max(0, required - have);
  const toProcure = Math.max(0, need - enRoute);
  const isPriced = unitCost !== null || toProcure === 0;
  return {
    ...{ kind, type, category, formation: given.formation ?? 'SINGLE' },
    ...{ required, have, haveStated: given.have != null, need, enRoute, toProcure, unitCost },
    procurementCost: isPriced ? new Exact(unitCost ?? 0).times(toProcure).toFixed() : null,
  };
}

/** What it would cost to procure those of the lines that have a price. */
export function costOf(lines: readonly Requirement[]): string {
  return exactSum(lines, ({ procurementCost }) => procurementCost ?? 0).toFixed();
}

export function totalsOf(lines: readonly Requirement[]): Requirement[] {
  return groupsOf(lines, kindKey).map((alike) => ({
    ...alike[0],
    required: sumOf(alike, ({ required }) => required),
    have: sumOf(alike, ({ have }) => have),
    haveStated: alike.every(({ haveStated }) => haveStated),
    need: sumOf(alike, ({ need }) => need),
    enRoute: sumOf(alike, ({ enRoute }) => enRoute),
    toProcure: sumOf(alike, ({ toProcure }) => toProcure),
    unitCost: distinct(alike.map(({ unitCost }) => unitCost)).length === 1 ? alike[0].unitCost : null,
    procurementCost: alike.every(({ procurementCost }) => procurementCost != null) ? costOf(alike) : null,
  }));
}
