/** States and sums owed are never set step by step. They are worked out from the file, after each change to it. */
import { updateRow } from '../../../core/db/rows';
import { differences, isEmpty } from '../../../core/transactions/edits';
import type { Reaction } from '../../../domain/changes/reactor';
import { priority } from '../../../domain/vocabulary/resources';
import type { ResourceOrder } from '../orders/order';
import { owedOn } from '../orders/pricing';
import { isCalledOff, isOpen, type OrderState } from '../orders/states';
import type { RequestFile } from './file';
import { hasEnded, isAwaiting, type RequestState } from './states';

export const STREAMS = {
  changed: 'resourceRequestChanged',
  toSign: 'requestAwaitingMySignature',
  addressed: 'orderAddressedToMyAgency',
} as const;

/** A member's change, or the hub's reaction to one. */
export type Settling = Pick<Reaction, 'transaction' | 'db' | 'journal'>;

const RANK_BASE = 10n ** 15n;

function orderStateOf(file: RequestFile, order: ResourceOrder): OrderState {
  if (isCalledOff(order.state)) return order.state;
  if (order.lines.every((line) => file.outstanding(order, line) === 0)) return 'FILLED';
  return order.lines.some((line) => file.filledOn(line) > 0) ? 'PARTLY_FILLED' : 'PLACED';
}

function requestStateOf(file: RequestFile): RequestState {
  const { state, awaiting, items } = file.request;
  if (hasEnded(state)) return state;
  const filled = items.every((item) => file.lacking(item) === 0);
  // What was found on scene needs no more signatures. What was ordered does, if its cost has since been raised.
  if (filled && (awaiting === null || file.orders.length === 0)) return 'FILLED';
  return awaiting ?? (file.orders.some((order) => isOpen(order.state)) ? 'ORDERED' : 'APPROVED');
}

async function settleOrder({ db, journal }: Settling, file: RequestFile, order: ResourceOrder): Promise<boolean> {
  const changes = differences(order, { state: orderStateOf(file, order), amount: owedOn(file, order) });
  if (isEmpty(changes)) return false;
  if (changes.amount !== undefined) journal.add('order.repriced', { orderId: order.id, amount: changes.amount });
  await updateRow(db, order, changes);
  return true;
}

/** Brings a request and its orders up to date, and tells subscribers: of the request, and of the `changed` orders. */
export async function settle(
  change: Settling,
  file: RequestFile,
  changed: readonly ResourceOrder[] = [],
): Promise<void> {
  const { transaction, db, journal } = change;
  for (const order of file.orders) {
    if ((await settleOrder(change, file, order)) || changed.includes(order)) {
      transaction.notify({ stream: STREAMS.addressed, id: order.id, principals: order.agencyIds });
    }
  }

  const { request } = file;
  const { id, incidentId } = request;
  const rank = BigInt(priority.options.indexOf(request.priority)) * RANK_BASE + BigInt(request.sequence);
  const changes = differences(request, { state: requestStateOf(file), rank: String(rank) });
  if (changes.state) journal.add('request.moved', { requestId: id, state: changes.state });
  if (!isEmpty(changes)) await updateRow(db, request, changes);
  transaction.notify({ stream: STREAMS.changed, id, incidentId });
  if (isAwaiting(request.state)) transaction.notify({ stream: STREAMS.toSign, id, incidentId });
}
