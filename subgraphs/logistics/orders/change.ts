import type { Context } from '../../../core/context';
import { notFound } from '../../../core/errors';
import { whoMay } from '../../../domain/access/permit';
import type { Standing } from '../../../domain/access/standing';
import { changeFromOutside, type OpenChange } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';
import { reactor } from '../reactor';
import { ORDERING_UNITS } from '../requests/approval';
import { readFile, type RequestFile } from '../requests/file';
import { settle } from '../requests/settle';
import { refusal } from './next-step';
import { ResourceOrder } from './order';
import { isOpen } from './states';

/** A change in progress to an order. The caller has no standing if they know the incident by this order alone. */
export interface OrderChange extends OpenChange {
  readonly standing: Standing | undefined;
  readonly order: ResourceOrder;
  readonly file: RequestFile;
}

/**
 * Lets in anyone who may see the order, with its file up to date, and settles the file afterwards. `work` must check
 * that the step is the caller's to take.
 */
export function changeOrder(
  context: Context,
  id: string,
  work: (change: OrderChange) => Promise<unknown>,
  { whenClosed = false } = {},
): Promise<ResourceOrder> {
  return changeFromOutside(context, ResourceOrder, id, async ({ requestId }, change) => {
    const { db, actor, incident, standing } = change;
    await catchUp(reactor, change);
    const file = await readFile(db, requestId);
    const order = file.order(id);
    if (!order.isAddressedTo(actor) && !(standing && file.request.isKnownTo(standing, actor))) {
      throw notFound(ResourceOrder.noun);
    }
    if (incident.closed && !whenClosed) {
      throw refusal('CONFLICT', order, `Incident ${incident.number} is closed. Its commander can reopen it.`);
    }
    await work({ ...change, order, file });
    await settle(change, file, [order]);
    return order;
  });
}

export function isOrderer({ standing }: OrderChange, duties: readonly Position[] = ORDERING_UNITS): boolean {
  return capacityFor(standing?.positions ?? [], duties) !== null;
}

export function requireOrderer(change: OrderChange, deed: string, duties: readonly Position[] = ORDERING_UNITS): void {
  if (!isOrderer(change, duties))
    throw refusal('FORBIDDEN', change.order, `Only ${whoMay({ by: duties })} may ${deed}.`);
}

export function requireOpen({ order }: OrderChange): void {
  if (!isOpen(order.state)) throw refusal('CONFLICT', order, 'Nothing on it is outstanding.');
}
