/** Editing and cancelling: the requester's own steps, until something has been ordered. */
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { differences, isEmpty } from '../../../core/transactions/edits';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { callOff, canCallOff } from '../orders/calling-off';
import { orderedAmount } from '../orders/pricing';
import { readThresholds } from '../thresholds/thresholds';
import { APPROVAL_STEPS, ORDERING_UNITS, reroute, routeOf } from './approval';
import { changeRequest, requireDuty, requireRead } from './change';
import type { RequestFile } from './file';
import type { RequestEdit } from './input';
import { costOf, type Item } from './item';
import { refusal } from './next-step';
import type { ResourceRequest } from './request';
import { isSameThing, revisedItems, voidsSignatures } from './revision';
import { settle } from './settle';
import { hasEnded } from './states';

const SIGNERS = APPROVAL_STEPS.flatMap(({ signers }) => signers);

function requireMayAmend(change: IncidentChange, { request, liveOrders }: RequestFile, deed: string): void {
  if (liveOrders.length > 0) {
    requireDuty(change, request, ORDERING_UNITS, `${deed} once it has been ordered`);
  } else if (requireMember(change.actor).memberId !== request.memberId && !capacityFor(change.positions, SIGNERS)) {
    throw refusal('FORBIDDEN', request, `Only its requester, or someone who signs requests, may ${deed}.`);
  }
  if (hasEnded(request.state)) throw refusal('CONFLICT', request, `It is too late to ${deed}.`);
}

/** An edit cannot take back what has been ordered or found. */
function requireStillCovers(file: RequestFile, items: readonly Item[]): void {
  const { request } = file;
  for (const before of request.items.filter((item) => file.hasActedOn(item))) {
    const after = items.find(({ number }) => number === before.number);
    const covered = file.filled(before) + file.onOrder(before);
    if (!after || !isSameThing(before, after)) {
      const problem = `Item ${before.number} has been ordered or filled, so it stays what it is. Add another item.`;
      throw refusal('CONFLICT', request, problem);
    }
    if (after.quantity < covered) {
      throw refusal(
        'CONFLICT',
        request,
        `Item ${before.number} has ${covered} on order or filled, so it cannot be fewer.`,
      );
    }
  }
  const ordered = orderedAmount(file);
  if (ordered.gt(costOf(items))) {
    throw refusal('CONFLICT', request, `Its orders come to ${ordered.toFixed()}, so its estimate cannot be less.`);
  }
}

export function editRequest(
  context: Context,
  id: string,
  version: number,
  edit: RequestEdit,
): Promise<ResourceRequest> {
  return changeRequest(context, id, async (file, change) => {
    const { db, incident, journal } = change;
    const { request } = file;
    requireMayAmend(change, file, 'edit it');
    requireRead(request, version);
    const items = revisedItems(request.items, edit);
    requireStillCovers(file, items);

    const { priority, deliverTo, substitutes, objective, purpose } = edit;
    const changes = differences(request, { priority, deliverTo, substitutes, objective, purpose, items });
    if (isEmpty(changes)) return request;

    const thresholds = await readThresholds(db, incident);
    const voided = voidsSignatures(request.items, items);
    const signatures = voided ? [] : request.signatures;
    const route = voided
      ? routeOf({ items, signatures }, thresholds)
      : reroute({ items, signatures, awaiting: request.awaiting }, thresholds);
    const { substitutes: unjournaled, ...journaled } = changes;
    journal.add('request.edited', { requestId: id, ...journaled, signaturesVoided: voided });
    await updateRow(db, request, { ...changes, ...route, signatures, version: version + 1 });
    await settle(change, file, file.liveOrders);
    return request;
  });
}

export function cancelRequest(context: Context, id: string, reason: string): Promise<ResourceRequest> {
  const cancel = async (file: RequestFile, change: IncidentChange): Promise<ResourceRequest> => {
    const { request } = file;
    requireMayAmend(change, file, 'cancel it');
    const orders = file.orders.filter((order) => canCallOff(file, order));
    if (request.state === 'FILLED' && orders.length === 0) {
      throw refusal('CONFLICT', request, 'All of it has arrived. The Demobilization Unit can release it.');
    }
    change.journal.add('request.cancelled', { requestId: id, reason });
    await callOff(change, file, orders, reason);
    await updateRow(change.db, request, { state: 'CANCELLED', reason, version: request.version + 1 });
    await settle(change, file, orders);
    return request;
  };
  return changeRequest(context, id, cancel, { whenClosed: true });
}
