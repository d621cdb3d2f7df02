/** An order's time and its invoices are two records of the same work. This says how far they overlap. */
import type { Decimal } from 'decimal.js';
import { groupBy } from '../../../core/collections';
import { Exact, exactSum } from '../../../core/values/exact';
import type { Cost } from './cost';

type Time = Pick<Cost, 'agencyId' | 'amount'>;
type Invoice = Time & Pick<Cost, 'id' | 'settles'>;

/**
 * How much of the time each invoice pays for. A part payment covers time up to its own amount, and a settlement all
 * that is left. An agency's invoice covers only that agency's time; one that names no agency covers anyone's.
 */
export function timeCovered(invoices: readonly Invoice[], time: readonly Time[]): Map<string, Decimal> {
  const covered = new Map<string, Decimal>();
  const cover = (agencyId: string | null, available: Decimal): Decimal => {
    let left = available;
    for (const { id, amount, settles } of invoices.filter((invoice) => invoice.agencyId === agencyId)) {
      const part = settles ? left : Exact.min(left, amount);
      covered.set(id, part);
      left = left.minus(part);
    }
    return left;
  };

  const byAgency = [...groupBy(time, ({ agencyId }) => agencyId)];
  const uninvoiced = exactSum(byAgency, ([agencyId, entries]) =>
    cover(
      agencyId,
      exactSum(entries, ({ amount }) => amount),
    ),
  );
  cover(null, uninvoiced);
  return covered;
}
