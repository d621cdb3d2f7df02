import type { EntityManager } from 'typeorm';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import type { Journal } from '../../../core/journal/journal';
import { sign, type IncidentChange } from '../../../domain/changes/incident-change';
import { nextInSeries } from '../../../domain/changes/series';
import { readAgencies } from '../../../domain/contracts/coordination/directory';
import { changeRequest, requireDuty } from '../requests/change';
import type { RequestFile } from '../requests/file';
import { costOf } from '../requests/item';
import { refusal } from '../requests/next-step';
import { itemNumbered } from '../requests/revision';
import { settle } from '../requests/settle';
import type { LineInput, OrderInput } from './input';
import { LINE_CLASS } from './lines';
import { ResourceOrder, type OrderLine } from './order';
import { costOfPart, orderedAmount, owedOn } from './pricing';

export async function requireAgencies(db: EntityManager, ids: readonly string[]): Promise<void> {
  const known = await readAgencies(db, ids);
  if (!ids.every((id) => known.has(id))) throw notFound('agency');
}

/** No order takes a request past the cost that was signed for. */
export function requireWithinEstimate(file: RequestFile): void {
  const [ordered, approved] = [orderedAmount(file), costOf(file.request.items)];
  if (ordered.lte(approved)) return;
  const problem = `Its orders would come to ${ordered.toFixed()}, and ${approved.toFixed()} was approved.`;
  throw refusal('CONFLICT', file.request, `${problem} Raise its estimate, and have it signed again.`);
}

export function journalSending(journal: Journal, order: ResourceOrder, agencyIds: string[]): void {
  const { id: orderId, requestId, supplier, lines } = order;
  journal.add('order.sent', { orderId, requestId, agencyIds, supplier, lines });
}

async function numberedLines(
  change: IncidentChange,
  file: RequestFile,
  given: readonly LineInput[] | null | undefined,
): Promise<OrderLine[]> {
  const { request } = file;
  const wanted: readonly LineInput[] =
    given ?? request.items.filter((item) => file.uncovered(item) > 0).map(({ number }) => ({ item: number }));
  if (wanted.length === 0) throw refusal('CONFLICT', request, 'All of it is filled or on order already.');
  if (distinct(wanted.map(({ item }) => item)).length < wanted.length) {
    throw new Refusal('BAD_USER_INPUT', 'input.lines: must name each item once at most.');
  }

  const lines: OrderLine[] = [];
  for (const line of wanted) {
    const item = itemNumbered(request.items, line.item);
    const left = file.uncovered(item);
    const quantity = line.quantity ?? left;
    if (left === 0 || quantity > left) {
      throw refusal('CONFLICT', request, `Item ${item.number} (${item.kind}) has ${left} left to order.`);
    }
    const cost = line.cost ?? costOfPart(item.estimatedCost ?? '0', quantity, item.quantity).toFixed();
    lines.push({ number: await nextInSeries(change, LINE_CLASS[item.category], 1), item: item.number, quantity, cost });
  }
  return lines;
}

export function placeOrder(context: Context, requestId: string, input: OrderInput): Promise<ResourceOrder> {
  return changeRequest(context, requestId, async (file, change) => {
    const { db, incident, now, journal } = change;
    const { request } = file;
    requireDuty(change, request, [request.orderedBy], 'order it');
    if (request.state !== 'APPROVED' && request.state !== 'ORDERED') {
      throw refusal('CONFLICT', request, 'Only a request that is approved and still lacks something can be ordered.');
    }
    const { agencyIds, supplier, purpose, lines: wanted, ...heading } = input;
    await requireAgencies(db, agencyIds ?? []);

    const placed = { state: 'PLACED', lines: await numberedLines(change, file, wanted) } as const;
    const order = await insertRow(db, ResourceOrder, {
      ...placed,
      incidentId: incident.id,
      requestId,
      controlNumber: await nextInSeries(change, 'DCN'),
      agencyIds: distinct(agencyIds ?? []),
      declines: [],
      supplier: supplier?.name ?? null,
      supplierContact: supplier?.contact ?? null,
      purpose: purpose ?? request.purpose,
      amount: owedOn(file, placed),
      heading,
      relays: [],
      placedBy: sign(change, request.orderedBy),
      placedAt: now,
      reason: null,
    });
    file.orders.push(order);
    requireWithinEstimate(file);

    const { id: orderId, controlNumber, amount } = order;
    journal.add('order.placed', { orderId, controlNumber, purpose: order.purpose, amount });
    journalSending(journal, order, order.agencyIds);
    await settle(change, file, [order]);
    return order;
  });
}
