import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { notFound } from '../../../core/errors';
import type { IncidentChange } from '../../../domain/changes/incident-change';
import { Deployment } from '../deployments/deployment';
import { changeOrder, isOrderer } from '../orders/change';
import { canStandFor } from '../orders/lines';
import { refusal as orderRefusal } from '../orders/next-step';
import type { ResourceOrder } from '../orders/order';
import { changeRequest, requireDuty } from '../requests/change';
import type { RequestFile } from '../requests/file';
import { refusal } from '../requests/next-step';
import type { ResourceRequest } from '../requests/request';
import { itemNumbered } from '../requests/revision';
import { settle } from '../requests/settle';
import { Resource } from '../resources/resource';
import { Fill } from './fill';
import type { SceneFillInput, Times } from './input';
import { recordFill, timeColumns } from './recording';

async function takeFromScene(change: IncidentChange, file: RequestFile, input: SceneFillInput): Promise<void> {
  const { db, incident } = change;
  const { request } = file;
  const [item, quantity] = [itemNumbered(request.items, input.item), input.quantity ?? 1];
  const deployment = await db.findOneBy(Deployment, { id: input.deploymentId, incidentId: incident.id });
  if (!deployment) throw notFound(Deployment.noun);
  const resource = await db.findOneByOrFail(Resource, { id: deployment.resourceId });
  const free =
    deployment.quantity - ((await db.sum(Fill, 'quantity', { deploymentId: deployment.id, spokenFor: true })) ?? 0);

  if (quantity > file.uncovered(item)) {
    const problem = `Item ${item.number} has ${file.uncovered(item)} that are neither filled nor on order, not ${quantity}.`;
    throw refusal('CONFLICT', request, problem);
  }
  if (!canStandFor(resource, item)) {
    const problem = `Item ${item.number} is for ${item.kind} (${item.category}), and ${resource.name} is ${resource.category}.`;
    throw refusal('BAD_USER_INPUT', request, problem);
  }
  if (deployment.status !== 'AVAILABLE') {
    throw refusal('CONFLICT', request, `${resource.name} is ${deployment.status}. Choose one that is AVAILABLE.`);
  }
  if (quantity > free) {
    const problem = `${resource.name} has ${free} to spare, not ${quantity}, until it is back from filling other requests.`;
    throw refusal('CONFLICT', request, problem);
  }
  await recordFill(change, file, deployment, {
    item: item.number,
    quantity,
    orderId: null,
    line: null,
    agencyId: null,
  });
}

export function fillFromScene(
  context: Context,
  id: string,
  fills: readonly SceneFillInput[],
): Promise<ResourceRequest> {
  return changeRequest(context, id, async (file, change) => {
    const { request } = file;
    requireDuty(change, request, ['RESOURCES_UNIT_LEADER'], 'fill it from the scene');
    if (request.state === 'AWAITING_SECTION_CHIEF') {
      throw refusal('CONFLICT', request, 'Nothing is filled before its first signature.');
    }
    for (const fill of fills) await takeFromScene(change, file, fill);
    await updateRow(change.db, request, { version: request.version + 1 });
    await settle(change, file);
    return request;
  });
}

export function reviseTimes(context: Context, orderId: string, fillId: string, times: Times): Promise<ResourceOrder> {
  return changeOrder(context, orderId, async (change) => {
    const { db, actor, journal, order, file } = change;
    const fill = file.fills.find((each) => each.id === fillId && each.orderId === orderId);
    if (!isOrderer(change) && !(fill?.agencyId && belongsTo(actor, fill.agencyId))) {
      const problem = 'Only the agency that sent it, the Supply Unit or Procurement may change its times.';
      throw orderRefusal('FORBIDDEN', order, problem);
    }
    if (!fill) throw notFound('fill');
    if (fill.deployment.status !== 'EN_ROUTE') {
      throw orderRefusal('CONFLICT', order, `This resource is ${fill.deployment.status}, and no longer on its way.`);
    }
    const { etd = fill.etd?.toISOString() ?? null, eta = fill.eta?.toISOString() ?? null } = times;
    journal.add('fill.timed', { fillId, etd, eta });
    await updateRow(db, fill, timeColumns({ etd, eta }));
  });
}
