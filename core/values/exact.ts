import { Decimal } from 'decimal.js';

/** Decimal arithmetic with more digits than any sum of amounts has, so that nothing is rounded. */
export const Exact = Decimal.clone({ precision: 60 });

export function exactSum<T>(items: readonly T[], amountOf: (item: T) => Decimal.Value): Decimal {
  return items.reduce((sum, item) => sum.plus(amountOf(item)), new Exact(0));
}
