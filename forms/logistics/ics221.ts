import { signature } from '../../core/access/chain-of-command';
import type { Position } from '../../core/access/positions';
import { mapValues } from '../../core/collections';
import { id, instant, line, text, yesNo } from '../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { incidentName, incidentNumber, preparedBy } from '../documents/blocks';
import { authored, compiled, form, stamped } from '../form';

/** The boxes of block 6, in its order, with who signs each. */
// prettier-ignore
export const CHECK_OUT_UNITS = {
  SUPPLY:         { title: 'Supply Unit',         signer: 'SUPPLY_UNIT_LEADER' },
  COMMUNICATIONS: { title: 'Communications Unit', signer: 'COMMUNICATIONS_UNIT_LEADER' },
  FACILITIES:     { title: 'Facilities Unit',     signer: 'FACILITIES_UNIT_LEADER' },
  GROUND_SUPPORT: { title: 'Ground Support Unit', signer: 'GROUND_SUPPORT_UNIT_LEADER' },
  // A security manager works within the Facilities Unit.
  SECURITY:       { title: 'Security Manager',    signer: 'FACILITIES_UNIT_LEADER' },
  TIME:           { title: 'Time Unit',           signer: 'TIME_UNIT_LEADER' },
  PROCUREMENT:    { title: 'Procurement Unit',    signer: 'PROCUREMENT_UNIT_LEADER' },
  MEDICAL:        { title: 'Medical Unit',        signer: 'MEDICAL_UNIT_LEADER' },
  SAFETY:         { title: 'Safety Officer',      signer: 'SAFETY_OFFICER' },
  OPERATIONS:     { title: 'Operations Section',  signer: 'OPERATIONS_SECTION_CHIEF' },
  DOCUMENTATION:  { title: 'Documentation Unit',  signer: 'DOCUMENTATION_UNIT_LEADER' },
  DEMOBILIZATION: { title: 'Demobilization Unit', signer: 'DEMOBILIZATION_UNIT_LEADER' },
} as const satisfies Record<string, { title: string; signer: Position }>;

export const checkOutUnit = choice(
  'CheckOutUnit',
  'Who can be asked to clear a resource before it leaves.',
  mapValues(CHECK_OUT_UNITS, ({ title }) => `The ${title}.`),
);
export type CheckOutUnit = ValueOf<typeof checkOutUnit>;

const signOff = shape('SignOff', 'A ticked box in block 6 of the ICS 221.', {
  unit: [checkOutUnit, 'Whose box it is.'],
  signature: [optional(signature), 'Null until they have signed.'],
  remarks: [optional(text), 'What they noted.'],
});
export type SignOff = ValueOf<typeof signOff>;

export const travel = shape('HomewardTravel', 'How a released resource travels on.', {
  estimatedDepartureAt: [optional(instant), 'When it is expected to set out.'],
  destination: [optional(line), 'Where it is going.'],
  method: [optional(line), 'How it travels.'],
  estimatedArrivalAt: [optional(instant), 'When it is expected there.'],
  roomOvernight: [optional(yesNo), 'Whether it needs a room for the night.'],
  manifestNumber: [optional(line), 'Its manifest, if it has one.'],
  contact: [optional(line), 'How to reach it on the way.'],
  notified: [optional(line), 'The area, agency or region that has been told.'],
});
export type Travel = ValueOf<typeof travel>;

export const REASSIGNMENT = {
  incidentId: [optional(id), 'The incident, if it is on this hub.'],
  incidentName: [optional(line), 'Its name.'],
  incidentNumber: [optional(line), 'Its number.'],
  location: [optional(line), 'Where to report.'],
  orderNumber: [optional(line), 'That incident’s order request number.'],
} as const;

const reassignment = shape('Reassignment', 'The incident that a released resource is to go on to.', REASSIGNMENT);
export type Reassignment = ValueOf<typeof reassignment>;

const PRIVATE = { audience: 'COMMAND', note: 'For command and the resource’s owner.' } as const;

// prettier-ignore
export const ics221 = form(
  {
    ics: '221',
    title: { en: 'Demobilization Check-Out', id: 'Check-Out Demobilisasi' },
    preparedBy: 'DEMOBILIZATION_UNIT_LEADER',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    plannedReleaseAt: compiled(3, instant, { en: 'Planned release date and time', id: 'Tanggal dan jam rilis yang direncanakan' }),
    resourceName: compiled(4, line, { en: 'Resource or personnel released', id: 'Sumber daya atau personel yang dirilis' }),
    orderNumber: compiled(5, line, { en: 'Order request number', id: 'Nomor permintaan' }),
    signOffs: stamped(6, list(signOff), { en: 'Resource or personnel sign-offs', id: 'Tanda tangan pelepasan sumber daya atau personel' }),
    remarks: authored(7, text, { en: 'Remarks', id: 'Catatan' }),
    travel: authored(8, travel, { en: 'Travel information', id: 'Informasi perjalanan' }, PRIVATE),
    releasedAt: compiled(8, instant, { en: 'Actual release date and time', id: 'Tanggal dan jam keberangkatan sebenarnya' }),
    reassignment: authored(9, reassignment, { en: 'Reassignment information', id: 'Informasi penugasan kembali' }, PRIVATE),
    reassigned: compiled(9, yesNo, { en: 'Committed there on release', id: 'Ditugaskan ke sana saat dirilis' }, { note: 'If not, the reassignment is for its owner to carry out.' }),
    preparation: preparedBy(10),
  },
);
