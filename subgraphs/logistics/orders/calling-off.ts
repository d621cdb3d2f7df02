import { updateRow } from '../../../core/db/rows';
import type { OpenChange } from '../../../domain/changes/incident-change';
import { giveBack } from '../deployments/commitment';
import { inLockOrder, type TracedFill } from '../fills/fill';
import type { RequestFile } from '../requests/file';
import type { ResourceOrder } from './order';
import { isOpen } from './states';

function enRoute(file: RequestFile, order: ResourceOrder): TracedFill[] {
  return file.fills.filter(({ orderId, deployment }) => orderId === order.id && deployment.status === 'EN_ROUTE');
}

/** Whether anything on an order is still to be found, or still on its way. */
export function canCallOff(file: RequestFile, order: ResourceOrder): boolean {
  return isOpen(order.state) || enRoute(file, order).length > 0;
}

/** Cancels orders, and turns back what is on its way. What has checked in stays, and is still owed. */
export async function callOff(
  change: OpenChange,
  file: RequestFile,
  orders: readonly ResourceOrder[],
  reason: string,
): Promise<void> {
  for (const order of orders) {
    change.journal.add('order.cancelled', { orderId: order.id, reason });
    await updateRow(change.db, order, { state: 'CANCELLED', reason });
  }
  for (const { deployment } of inLockOrder(orders.flatMap((order) => enRoute(file, order)))) {
    await giveBack(change, deployment, reason);
  }
}
