/** What an incident has still to spend. Block 46 and Finance's own forecasts both rest on this. */
import type { Decimal } from 'decimal.js';
import { DAY, type Instant } from '../../../core/clock';
import { Exact, exactSum } from '../../../core/values/exact';
import { decimal } from '../../../core/values/primitives';
import { innerShape, type ValueOf } from '../../../core/values/value-type';

export const spending = innerShape('Spending', 'What is still being spent on one order, or outside any order.', {
  perDay: [decimal, 'What its resources cost a day.'],
  obligated: [decimal, 'What is left of its obligation.'],
  prepaid: [decimal, 'What has been paid on it ahead of the time recorded.'],
});
export type Spending = ValueOf<typeof spending>;

/** A day that has begun counts whole. */
export function daysUntil(end: Instant, now: Instant): number {
  return Math.max(0, Math.ceil((Date.parse(end) - Date.parse(now)) / DAY));
}

/** An order's resources use up its obligation as they work, so the larger of the two counts, and never both. */
export function stillToSpend(all: readonly Spending[], days: number): Decimal {
  return exactSum(all, ({ perDay, obligated, prepaid }) =>
    Exact.max(obligated, new Exact(perDay).times(days).minus(prepaid)),
  );
}

/** Null where nothing has been spent and nothing is going to be: the records then say nothing of the final cost. */
export function finalCost(toDate: string | null | undefined, all: readonly Spending[], days: number): Decimal | null {
  const ahead = stillToSpend(all, days);
  return toDate == null && ahead.isZero() ? null : ahead.plus(toDate ?? 0);
}
