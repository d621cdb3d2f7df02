import { moneyOf } from '../../../core/values/currencies';
import { exactSum } from '../../../core/values/exact';
import { Cost, type CostKind } from './cost';
import { timeCovered } from './cover';
import { post, unreversed, type Posting } from './entries';

/**
 * Brings an order's offsets to what its entries call for; every change to those entries ends with it. It works from
 * the whole and posts the difference, so the order in which time, invoices and reversals arrive does not matter.
 */
export async function offsetTime(change: Posting, orderId: string | null): Promise<void> {
  if (orderId === null) return;
  const entries = await change.db.find(Cost, { where: { orderId }, order: { sequence: 'ASC' } });
  const ofKind = (wanted: CostKind): Cost[] => entries.filter(({ kind }) => kind === wanted);
  const covered = timeCovered(unreversed(ofKind('EXPENSE')), unreversed(ofKind('TIME')));

  for (const { id, fundId, agencyId, indirect, incurredAt, currency } of ofKind('EXPENSE')) {
    const offsets = ofKind('OFFSET').filter(({ sourceId }) => sourceId === id);
    const difference = exactSum(offsets, ({ amount }) => amount)
      .plus(covered.get(id) ?? 0)
      .negated();
    if (difference.isZero()) continue;

    const { amount } = moneyOf(difference, currency);
    const description = difference.isNegative() ? 'Less time already costed' : 'Time no longer covered by an invoice';
    const likeTheInvoice = { fundId, agencyId, indirect, incurredAt, orderId };
    const offset = await post(change, { ...likeTheInvoice, kind: 'OFFSET', description, amount, sourceId: id });
    change.journal.add('cost.offset', { costId: id, offsetId: offset.id, amount });
  }
}
