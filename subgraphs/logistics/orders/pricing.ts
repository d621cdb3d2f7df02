import type { Decimal } from 'decimal.js';
import { Exact } from '../../../core/values/exact';
import type { RequestFile } from '../requests/file';
import type { ResourceOrder } from './order';
import { isCalledOff } from './states';

/** What `part` of `whole` units cost. It rounds down, so that the parts never come to more than the whole. */
export function costOfPart(cost: string, part: number, whole: number): Decimal {
  return part === whole ? new Exact(cost) : new Exact(cost).times(part).div(whole).toDecimalPlaces(2, Exact.ROUND_DOWN);
}

/** All of an order, until it is declined or cancelled; and then only what was filled. */
export function owedOn(file: RequestFile, { state, lines }: Pick<ResourceOrder, 'state' | 'lines'>): string {
  const costs = lines.map((line) =>
    isCalledOff(state) ? costOfPart(line.cost, file.filledOn(line), line.quantity) : line.cost,
  );
  return Exact.sum(0, ...costs).toFixed();
}

export function orderedAmount(file: RequestFile): Decimal {
  return Exact.sum(0, ...file.orders.map((order) => owedOn(file, order)));
}
