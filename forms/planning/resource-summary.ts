/** Block 10 of the ICS 201, and Formulir 1-d: what is here, what is coming, and what has only been asked for. */
import { sumOf } from '../../core/collections';
import { oneOf, row } from '../../core/values/labels';
import { count, instant, line } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import type { Arrival, Lack } from '../../domain/contracts/logistics/demand';
import type { Deployed } from '../../domain/contracts/logistics/roster';

export const resourceProgress = oneOf('ResourceProgress', 'How far a resource has come, from a request to its work.', {
  REQUESTED: { en: 'Requested', id: 'Diminta' },
  ORDERED: { en: 'Ordered', id: 'Dipesan' },
  EN_ROUTE: { en: 'En route', id: 'Dalam perjalanan' },
  AVAILABLE: { en: 'Available', id: 'Tersedia' },
  ASSIGNED: { en: 'Assigned', id: 'Bertugas' },
  OUT_OF_SERVICE: { en: 'Out of service', id: 'Tidak dapat bertugas' },
});

// prettier-ignore
export const summaryLine = row('Ics201Resource', 'A resource that is on the incident, on its way, or asked for.', {
  kind: [line, { en: 'Resource', id: 'Sumber daya' }],
  type: [optional(line), { en: 'Type', id: 'Tipe' }],
  quantity: [count, { en: 'Quantity', id: 'Jumlah' }],
  identifier: [line, { en: 'Identifier', id: 'Pengidentifikasi' }, 'Its name; or its request’s number, until one is found.'],
  sources: [list(line), { en: 'Source', id: 'Sumber bantuan' }, 'Its owner, or those that it is ordered from.'],
  orderedAt: [optional(instant), { en: 'Ordered', id: 'Dipesan' }],
  neededAt: [optional(instant), { en: 'Needed by', id: 'Dibutuhkan' }, 'Until one is found.'],
  eta: [optional(instant), { en: 'ETA', id: 'Perkiraan tiba' }, 'As its sender gave it, while it is en route.'],
  arrivedAt: [optional(instant), { en: 'Arrived', id: 'Tiba' }],
  status: [resourceProgress, { en: 'Status', id: 'Status' }],
  location: [optional(line), { en: 'Location or assignment', id: 'Lokasi/tugas' }],
});
export type SummaryLine = ValueOf<typeof summaryLine>;

export function foundLine(deployed: Deployed, arrival: Arrival | undefined): SummaryLine {
  const { kind, type, quantity, status, checkedInAt } = deployed;
  return {
    kind,
    type,
    quantity,
    status,
    identifier: deployed.name,
    sources: [deployed.owner],
    orderedAt: arrival?.orderedAt?.toISOString() ?? null,
    eta: checkedInAt ? null : (arrival?.eta?.toISOString() ?? null),
    arrivedAt: checkedInAt?.toISOString() ?? null,
    location: deployed.assignment ?? arrival?.deliverTo ?? null,
  };
}

/** A line for each open order, and one for what no order covers, so that each unit is counted once. */
export function lackingLines(lack: Lack, agencyName: (id: string) => string): SummaryLine[] {
  const { kind, type, requestNumber: identifier, deliverTo: location, orders } = lack;
  const asked = { kind, type, identifier, location, neededAt: lack.neededAt.toISOString() };
  const ordered = orders.map(({ quantity, supplier, agencyIds, placedAt }): SummaryLine => ({
    ...asked,
    quantity,
    status: 'ORDERED',
    sources: supplier ? [supplier] : agencyIds.map(agencyName),
    orderedAt: new Date(placedAt).toISOString(),
  }));
  const quantity = lack.quantity - sumOf(orders, (order) => order.quantity);
  const uncovered: SummaryLine = { ...asked, quantity, status: 'REQUESTED', sources: [] };
  return [...ordered, uncovered].filter((each) => each.quantity > 0);
}
