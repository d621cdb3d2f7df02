import type { Decimal } from 'decimal.js';
import { Exact } from '../../../core/values/exact';
import { amount, countFrom, instant, text, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { formation, KIND_AND_TYPE, resourceCategory } from '../../../domain/vocabulary/resources';

export const units = countFrom(1, 10_000_000);

export const itemNumber = countFrom(1);

export const ITEM = {
  category: [resourceCategory, 'Its broad class.'],
  ...KIND_AND_TYPE,
  formation: [optional(formation), 'What `quantity` counts. Defaults to single resources.'],
  description: [optional(text), 'Its vital characteristics: brand, specification, experience, size.'],
  quantity: [units, 'How many.'],
  neededAt: [instant, 'When it is to arrive.'],
  estimatedCost: [optional(amount), 'For the whole line, in the incident’s currency.'],
  service: [optional(yesNo), 'It is bought as a service, which has a threshold of its own. Defaults to false.'],
} as const;

export const itemInput = inputShape('RequestItemInput', 'One thing that is requested.', ITEM);
export type ItemInput = ValueOf<typeof itemInput>;

/** An item as it is kept. Orders and fills name it by its number, which never changes. */
export type Item = Required<Omit<ItemInput, 'formation' | 'service'>> & {
  readonly number: number;
  readonly formation: ValueOf<typeof formation>;
  readonly service: boolean;
};

export function itemFrom(input: ItemInput, number: number): Item {
  const { type = null, description = null, estimatedCost = null } = input;
  const [formation, service] = [input.formation ?? 'SINGLE', input.service ?? false];
  return { ...input, number, type, description, estimatedCost, formation, service };
}

export function costOf(items: readonly Pick<Item, 'estimatedCost'>[]): Decimal {
  return Exact.sum(0, ...items.map(({ estimatedCost }) => estimatedCost ?? 0));
}
