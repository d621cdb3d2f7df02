import { Decimal } from 'decimal.js';

/** Enough digits that no sum of money is rounded. */
const Exact = Decimal.clone({ precision: 100 });

export interface SpentDay {
  /** YYYY-MM-DD, in the incident's zone. */
  readonly day: string;
  readonly spent: string;
  readonly toDate: string;
}

export function runningTotals(days: readonly { day: string; total: { amount: string } }[]): SpentDay[] {
  let sum = new Exact(0);
  return days.map(({ day, total }) => {
    sum = sum.plus(total.amount);
    return { day, spent: total.amount, toDate: sum.toFixed() };
  });
}
