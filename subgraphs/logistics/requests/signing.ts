import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { readThresholds } from '../thresholds/thresholds';
import { routeOf, signersOf } from './approval';
import { changeRequest, requireDuty, requireRead } from './change';
import { refusal } from './next-step';
import type { ResourceRequest } from './request';
import { settle } from './settle';
import { isAwaiting, type Awaiting } from './states';

function stepOf(request: ResourceRequest): Awaiting {
  if (!isAwaiting(request.state)) throw refusal('CONFLICT', request, 'It is waiting for no signature.');
  return request.state;
}

/** Signs one step, however many more the caller could sign. */
export function approveRequest(
  context: Context,
  id: string,
  version: number,
  note: string | null,
): Promise<ResourceRequest> {
  return changeRequest(context, id, async (file, change) => {
    const { db, actor, incident, now, journal } = change;
    const { request } = file;
    requireRead(request, version);
    const step = stepOf(request);
    const position = requireDuty(change, request, signersOf(step), 'sign this step');

    const signature = { step, name: requireMember(actor).name, position, signedAt: now.toISOString(), note };
    const signatures = [...request.signatures, signature];
    const route = routeOf({ items: request.items, signatures }, await readThresholds(db, incident));
    journal.add('request.signed', { requestId: id, step, position });
    await updateRow(db, request, { ...route, signatures, version: version + 1 });
    await settle(change, file);
    return request;
  });
}

export function denyRequest(context: Context, id: string, reason: string): Promise<ResourceRequest> {
  return changeRequest(context, id, async (file, change) => {
    const { request } = file;
    requireDuty(change, request, signersOf(stepOf(request)), 'deny it at this step');
    // Denying a rise in cost must not turn back what is already on its way.
    const [order] = file.liveOrders;
    if (order) {
      const wayOut = 'Have the Supply Unit lower the request again, or cancel that order.';
      throw refusal('CONFLICT', request, `Order ${order.controlNumber} stands on its earlier approval. ${wayOut}`);
    }
    change.journal.add('request.denied', { requestId: id, reason });
    await updateRow(change.db, request, { state: 'DENIED', reason, version: request.version + 1 });
    await settle(change, file);
    return request;
  });
}
