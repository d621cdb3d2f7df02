import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/lookups';
import type { ValuesOf } from '../../../core/values/value-type';
import { agenciesById, incidentById } from '../../../domain/contracts/coordination/identities';
import { ics260 } from '../../../forms/logistics/ics260';
import { sheetOf } from '../../../records/documents/sheet';
import { itemNumbered } from '../requests/revision';
import { Resource } from '../resources/resource';
import type { ResourceOrder } from './order';
import type { OrderView } from './reading';

export const orderSheet = sheetOf(ics260);

/** The blocks of an order's ICS 260, with the fills that this reader may see. */
export async function orderBlocks(
  context: Context,
  order: ResourceOrder,
  { file: { request }, fills, agencyIds }: OrderView,
): Promise<ValuesOf<typeof ics260.fields>> {
  const [incident, resources] = await Promise.all([
    incidentById(context, order.incidentId),
    Promise.all(fills.map(({ resourceId }) => rowById(context, Resource, resourceId))),
  ]);
  const agencies = byId(await agenciesById(context, [incident.leadAgencyId, ...agencyIds]));
  const assignments = fills.map((fill, index) => ({
    line: fill.line,
    agencyCode: agencies.get(fill.agencyId ?? '')?.code,
    resource: resources[index]?.name ?? '',
    quantity: fill.quantity,
    assignedAt: fill.filledAt.toISOString(),
    etd: fill.etd?.toISOString(),
    eta: fill.eta?.toISOString(),
    releasedAt: fill.deployment.releasedAt?.toISOString(),
  }));

  return {
    ...order.heading,
    placedAt: order.placedAt.toISOString(),
    incidentName: incident.name,
    incidentNumber: incident.number,
    controlNumber: order.controlNumber,
    location: request.deliverTo,
    jurisdiction: agencies.get(incident.leadAgencyId)?.name,
    lines: order.lines.map(({ number, item, quantity }) => ({
      ...itemNumbered(request.items, item),
      number,
      quantity,
      deliverTo: request.deliverTo,
      assigned: assignments.filter(({ line }) => line === number),
    })),
    relays: order.relays,
  };
}
