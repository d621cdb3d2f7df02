/** What the Supply Unit and Procurement do about an order once it is placed. */
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { Exact } from '../../../core/values/exact';
import { notInFuture } from '../../../core/values/input';
import { refusal as requestRefusal } from '../requests/next-step';
import { callOff, canCallOff } from './calling-off';
import { changeOrder, requireOpen, requireOrderer, type OrderChange } from './change';
import type { QuoteInput, RelayInput } from './input';
import { lineNumbered } from './lines';
import { refusal } from './next-step';
import type { ResourceOrder } from './order';
import { journalSending, requireAgencies, requireWithinEstimate } from './placing';
import { owedOn } from './pricing';
import { isCalledOff } from './states';

/** Sends an open order to more agencies. One that had declined is asked afresh. */
export function referOrder(context: Context, id: string, agencyIds: string[]): Promise<ResourceOrder> {
  return changeOrder(context, id, async (change) => {
    const { db, journal, order } = change;
    requireOrderer(change, 'refer it on');
    requireOpen(change);
    if (order.supplier !== null) throw refusal('CONFLICT', order, 'It went to a supplier, so no agency can fill it.');
    await requireAgencies(db, agencyIds);

    const asked = distinct(agencyIds).filter((agencyId) => !order.undeclined().includes(agencyId));
    if (asked.length === 0) return;
    journalSending(journal, order, asked);
    await updateRow(db, order, {
      agencyIds: distinct([...order.agencyIds, ...asked]),
      declines: order.declines.filter(({ agencyId }) => !asked.includes(agencyId)),
    });
  });
}

export function repriceOrder(context: Context, id: string, quotes: readonly QuoteInput[]): Promise<ResourceOrder> {
  return changeOrder(context, id, async (change) => {
    const { db, journal, order, file } = change;
    requireOrderer(change, 'reprice it', [file.request.orderedBy]);
    if (isCalledOff(order.state)) throw refusal('CONFLICT', order, 'Its price can no longer change.');

    const costs = new Map(quotes.map(({ line, cost }) => [lineNumbered(order, line).number, cost]));
    const lines = order.lines.map((line) => ({ ...line, cost: costs.get(line.number) ?? line.cost }));
    await updateRow(db, order, { lines });
    if (new Exact(owedOn(file, order)).gt(order.amount)) {
      if (file.request.awaiting)
        throw requestRefusal('CONFLICT', file.request, 'Its estimate has not been signed for.');
      requireWithinEstimate(file);
    }
    journal.add('order.quoted', { orderId: id, lines: [...costs].map(([line, cost]) => ({ line, cost })) });
  });
}

export function relayOrder(context: Context, id: string, input: RelayInput): Promise<ResourceOrder> {
  return changeOrder(context, id, async (change) => {
    const { db, now, journal, order } = change;
    requireOrderer(change, 'keep its relay log');
    const line = input.line == null ? null : lineNumbered(order, input.line).number;
    const at = notInFuture('input.at', input.at, now);
    // Whom it went between is left out: that is where people write telephone numbers.
    journal.add('order.relayed', { orderId: id, line }, at);
    const relays = [...order.relays, { ...input, line, at: at.toISOString() }];
    await updateRow(db, order, { relays: relays.sort((one, other) => one.at.localeCompare(other.at)) });
  });
}

export function cancelOrder(context: Context, id: string, reason: string): Promise<ResourceOrder> {
  const cancel = async (change: OrderChange): Promise<void> => {
    const { order, file } = change;
    requireOrderer(change, 'cancel it');
    if (!canCallOff(file, order)) {
      const problem = 'Nothing on it is outstanding or on its way. The Demobilization Unit releases what has arrived.';
      throw refusal('CONFLICT', order, problem);
    }
    await callOff(change, file, [order], reason);
  };
  return changeOrder(context, id, cancel, { whenClosed: true });
}
