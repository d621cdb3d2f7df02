import { distinct } from '../../../core/collections';
import type { ValuesOf } from '../../../core/values/value-type';
import type { AgencyIdentity, IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { ics213rr } from '../../../forms/logistics/ics213rr';
import { sheetOf } from '../../../records/documents/sheet';
import type { StepSignature } from './approval';
import type { RequestFile } from './file';
import type { Item } from './item';
import type { Awaiting } from './states';

export const requestSheet = sheetOf(ics213rr);

function latestEta(file: RequestFile, item: Item): string | undefined {
  return file
    .fillsOf(item)
    .flatMap(({ eta }) => eta?.toISOString() ?? [])
    .sort()
    .at(-1);
}

/** The blocks of a request's ICS 213RR. `agencies` are those that its orders stand with. */
export function requestBlocks(
  file: RequestFile,
  { name, currency }: IncidentIdentity,
  agencies: readonly AgencyIdentity[],
): ValuesOf<typeof ics213rr.fields> {
  const { request, liveOrders } = file;
  const signed = (step: Awaiting): StepSignature | undefined => request.signatures.find((each) => each.step === step);
  return {
    incidentName: name,
    requestedAt: request.requestedAt.toISOString(),
    number: request.number,
    items: request.items.map((item) => ({
      ...item,
      estimatedAt: latestEta(file, item),
      cost: item.estimatedCost == null ? null : { amount: item.estimatedCost, currency },
    })),
    deliverTo: request.deliverTo,
    substitutes: request.substitutes,
    requestedBy: request.requestedBy,
    priority: request.priority,
    sectionChiefApproval: signed('AWAITING_SECTION_CHIEF'),
    resourcesUnitApproval: signed('AWAITING_RESOURCES_UNIT'),
    commanderApproval: signed('AWAITING_COMMANDER'),
    orderNumbers: file.orders.map(({ controlNumber }) => controlNumber),
    supplierContacts: distinct(liveOrders.flatMap(({ supplierContact }) => supplierContact ?? [])),
    suppliers: distinct([
      ...liveOrders.flatMap(({ supplier }) => supplier ?? []),
      ...agencies.map((each) => each.name),
    ]),
    logisticsNote: signed('AWAITING_LOGISTICS')?.note,
    logisticsApproval: signed('AWAITING_LOGISTICS'),
    orderedBy: file.orders.length > 0 ? request.orderedBy : null,
    financeNote: signed('AWAITING_FINANCE')?.note,
    financeApproval: signed('AWAITING_FINANCE'),
  };
}
