/** The answer to an order: an agency gives its own, and a supplier's is recorded for it. */
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { promise } from '../deployments/commitment';
import { inLockOrder } from '../fills/fill';
import { registerHire } from '../fills/hire';
import type { AgencyFillInput, SupplierFillInput, Times } from '../fills/input';
import { recordFill } from '../fills/recording';
import type { Item } from '../requests/item';
import { itemNumbered } from '../requests/revision';
import type { Resource } from '../resources/resource';
import { lockOwnResource } from '../resources/resources';
import { changeOrder, requireOpen, requireOrderer, type OrderChange } from './change';
import { canStandFor, lineNumbered } from './lines';
import { refusal } from './next-step';
import type { OrderLine, ResourceOrder } from './order';

/** The caller's agency, which must be one that may still answer. */
function requireAddressee(change: OrderChange): string {
  const { order, actor } = change;
  const { agencyId } = requireMember(actor);
  if (!order.isAddressedTo(actor)) throw refusal('FORBIDDEN', order, 'It is not addressed to your agency.');
  requireOpen(change);
  if (order.declineBy(agencyId)) throw refusal('CONFLICT', order, 'Your agency has declined it.');
  return agencyId;
}

interface Opening {
  readonly line: OrderLine;
  readonly item: Item;
  readonly quantity: number;
}

/** The line that a fill names, which must have room for it. */
function openingFor({ order, file }: OrderChange, number: string, quantity: number): Opening {
  const line = lineNumbered(order, number);
  const left = file.outstanding(order, line);
  if (quantity > left) throw refusal('CONFLICT', order, `Line ${line.number} lacks ${left}, not ${quantity}.`);
  return { line, item: itemNumbered(file.request.items, line.item), quantity };
}

async function send(change: OrderChange, resource: Resource, { line, quantity }: Opening, times: Times): Promise<void> {
  const { order, file } = change;
  const deployment = await promise(change, resource, quantity, { orderId: order.id, orderLine: line.number });
  const agencyId = order.supplier === null ? resource.agencyId : null;
  await recordFill(
    change,
    file,
    deployment,
    { item: line.item, quantity, orderId: order.id, line: line.number, agencyId },
    times,
  );
}

/** All the fills are made, or none. */
export function acceptOrder(context: Context, id: string, fills: readonly AgencyFillInput[]): Promise<ResourceOrder> {
  return changeOrder(context, id, async (change) => {
    requireAddressee(change);
    for (const fill of inLockOrder(fills)) {
      const opening = openingFor(change, fill.line, fill.quantity ?? 1);
      const resource = await lockOwnResource(change.db, change.actor, fill.resourceId);
      if (!canStandFor(resource, opening.item)) {
        const wanted = `${opening.item.kind} (${opening.item.category})`;
        const problem = `Line ${opening.line.number} is for ${wanted}, and ${resource.name} is ${resource.category}.`;
        throw refusal('BAD_USER_INPUT', change.order, problem);
      }
      await send(change, resource, opening, fill);
    }
  });
}

export function recordSupplierFill(context: Context, id: string, fill: SupplierFillInput): Promise<ResourceOrder> {
  return changeOrder(context, id, async (change) => {
    const { order } = change;
    requireOrderer(change, 'record what a supplier sends');
    requireOpen(change);
    if (order.supplier === null) throw refusal('CONFLICT', order, 'It went to agencies, which answer for themselves.');
    const opening = openingFor(change, fill.line, fill.quantity ?? 1);
    const resource = await registerHire(change, order.supplier, opening.item, { ...fill, quantity: opening.quantity });
    await send(change, resource, opening, fill);
  });
}

/** Declines what is outstanding. What the agency or the supplier has already filled stands. */
export function declineOrder(context: Context, id: string, reason: string): Promise<ResourceOrder> {
  const decline = async (change: OrderChange): Promise<void> => {
    const { db, now, journal, order } = change;
    if (order.supplier !== null) {
      requireOrderer(change, 'record a supplier’s refusal');
      requireOpen(change);
      journal.add('order.declined', { orderId: id, agencyId: null, reason });
      await updateRow(db, order, { state: 'DECLINED', reason });
      return;
    }
    const agencyId = requireAddressee(change);
    const state = order.undeclined().length === 1 ? 'DECLINED' : order.state;
    journal.add('order.declined', { orderId: id, agencyId, reason });
    await updateRow(db, order, { state, declines: [...order.declines, { agencyId, reason, at: now.toISOString() }] });
  };
  return changeOrder(context, id, decline, { whenClosed: true });
}
