import { mapValues } from '../../core/collections';
import { oneOf, row } from '../../core/values/labels';
import { id, instant, line, text, yesNo } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { signature } from '../../domain/vocabulary/chain-of-command';
import type { Position } from '../../domain/vocabulary/positions';
import { authored, compiled, form, stamped } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';

/** The boxes of block 6, in its order, with who signs each. */
// prettier-ignore
export const CHECK_OUT_UNITS = {
  SUPPLY:         { title: 'Supply Unit',         indonesian: 'Unit Perbekalan',       signer: 'SUPPLY_UNIT_LEADER' },
  COMMUNICATIONS: { title: 'Communications Unit', indonesian: 'Unit Komunikasi',       signer: 'COMMUNICATIONS_UNIT_LEADER' },
  FACILITIES:     { title: 'Facilities Unit',     indonesian: 'Unit Fasilitas',        signer: 'FACILITIES_UNIT_LEADER' },
  GROUND_SUPPORT: { title: 'Ground Support Unit', indonesian: 'Unit Transportasi',     signer: 'GROUND_SUPPORT_UNIT_LEADER' },
  // A security manager works within the Facilities Unit.
  SECURITY:       { title: 'Security Manager',    indonesian: 'Manajer Keamanan',      signer: 'FACILITIES_UNIT_LEADER' },
  TIME:           { title: 'Time Unit',           indonesian: 'Unit Pencatatan Waktu', signer: 'TIME_UNIT_LEADER' },
  PROCUREMENT:    { title: 'Procurement Unit',    indonesian: 'Unit Pengadaan',        signer: 'PROCUREMENT_UNIT_LEADER' },
  MEDICAL:        { title: 'Medical Unit',        indonesian: 'Unit Kesehatan',        signer: 'MEDICAL_UNIT_LEADER' },
  SAFETY:         { title: 'Safety Officer',      indonesian: 'Petugas Keselamatan',   signer: 'SAFETY_OFFICER' },
  OPERATIONS:     { title: 'Operations Section',  indonesian: 'Bidang Operasi',        signer: 'OPERATIONS_SECTION_CHIEF' },
  DOCUMENTATION:  { title: 'Documentation Unit',  indonesian: 'Unit Dokumentasi',      signer: 'DOCUMENTATION_UNIT_LEADER' },
  DEMOBILIZATION: { title: 'Demobilization Unit', indonesian: 'Unit Demobilisasi',     signer: 'DEMOBILIZATION_UNIT_LEADER' },
} as const satisfies Record<string, { title: string; indonesian: string; signer: Position }>;

export const checkOutUnit = oneOf(
  'CheckOutUnit',
  'Who can be asked to clear a resource before it leaves.',
  mapValues(CHECK_OUT_UNITS, ({ title, indonesian }) => ({ en: title, id: indonesian })),
);
export type CheckOutUnit = ValueOf<typeof checkOutUnit>;

const signOff = row('SignOff', 'A ticked box in block 6 of the ICS 221.', {
  unit: [checkOutUnit, { en: 'Unit or manager', id: 'Unit atau manajer' }],
  signature: [optional(signature), { en: 'Signature', id: 'Tanda tangan' }],
  remarks: [optional(text), { en: 'Remarks', id: 'Catatan' }],
});
export type SignOff = ValueOf<typeof signOff>;

export const travel = row('HomewardTravel', 'How a released resource travels on.', {
  estimatedDepartureAt: [optional(instant), { en: 'Estimated departure', id: 'Perkiraan keberangkatan' }],
  destination: [optional(line), { en: 'Destination', id: 'Tujuan' }],
  method: [optional(line), { en: 'Method of travel', id: 'Metode perjalanan' }],
  estimatedArrivalAt: [optional(instant), { en: 'Estimated arrival', id: 'Perkiraan kedatangan' }],
  roomOvernight: [
    optional(yesNo),
    { en: 'Room overnight', id: 'Perlu penginapan' },
    'Whether it needs a room for the night.',
  ],
  manifestNumber: [optional(line), { en: 'Manifest number', id: 'Nomor manifes' }],
  contact: [optional(line), { en: 'Contact while travelling', id: 'Kontak selama perjalanan' }],
  notified: [
    optional(line),
    { en: 'Area, agency or region notified', id: 'Area, instansi atau wilayah yang diberi tahu' },
    'The area, agency or region that has been told.',
  ],
});
export type Travel = ValueOf<typeof travel>;

export const REASSIGNMENT = {
  incidentId: [optional(id), 'The incident, if it is on this hub.'],
  incidentName: [optional(line), { en: 'Incident name', id: 'Nama insiden' }],
  incidentNumber: [optional(line), { en: 'Incident number', id: 'Nomor insiden' }],
  location: [optional(line), { en: 'Location', id: 'Lokasi' }],
  orderNumber: [
    optional(line),
    { en: 'Order request number', id: 'Nomor permintaan' },
    'That incident’s order request number.',
  ],
} as const;

const reassignment = row('Reassignment', 'The incident that a released resource is to go on to.', REASSIGNMENT);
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
