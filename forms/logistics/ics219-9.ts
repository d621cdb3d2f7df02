import { labelled, row } from '../../core/values/labels';
import { id, instant, line, text } from '../../core/values/primitives';
import { choice, list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';

const propertyState = labelled(
  choice('PropertyState', 'What has become of a piece of accountable property.', {
    OUT: 'Its holder has it, and cannot be released.',
    RETURNED: 'Back, in working order.',
    RETURNED_DAMAGED: 'Back, but damaged.',
    WRITTEN_OFF: 'Lost or destroyed, and no longer expected back.',
  }),
  {
    OUT: { en: 'Out', id: 'Dipinjam' },
    RETURNED: { en: 'Returned', id: 'Dikembalikan' },
    RETURNED_DAMAGED: { en: 'Returned damaged', id: 'Dikembalikan rusak' },
    WRITTEN_OFF: { en: 'Written off', id: 'Dihapuskan' },
  },
);
export type PropertyState = ValueOf<typeof propertyState>;

export const PROPERTY_COLUMNS = {
  tag: [line, { en: 'Property no.', id: 'No. inventaris' }],
  description: [line, { en: 'Item', id: 'Barang' }, 'What it is, such as "handheld radio".'],
  state: [propertyState, { en: 'State', id: 'Status' }],
  issuedAt: [instant, { en: 'Issued', id: 'Diserahkan' }],
  settledAt: [optional(instant), { en: 'Settled', id: 'Diselesaikan' }, 'When it came back, or was written off.'],
  note: [optional(text), { en: 'Note', id: 'Catatan' }, 'The damage, or why it was written off.'],
} as const;

const propertyLine = row('Ics219_9Line', 'One issue of a piece of property, on the ICS 219-9.', {
  ...PROPERTY_COLUMNS,
  deploymentId: [id, 'Its holder’s stay with the incident.'],
  holder: [line, { en: 'Issued to', id: 'Diserahkan kepada' }, 'The resource that it was issued to.'],
  owner: [line, { en: 'Agency', id: 'Instansi' }, 'The holder’s agency or organization.'],
});

// prettier-ignore
export const ics219_9 = form(
  {
    ics: '219-9',
    title: { en: 'Accountable Property Assignment Record', id: 'Catatan Penyerahan Barang Inventaris' },
    preparedBy: 'PROCUREMENT_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    out: compiled(3, list(propertyLine), { en: 'Property that is out', id: 'Barang yang belum kembali' }),
    settled: compiled(4, list(propertyLine), { en: 'Property returned or written off', id: 'Barang yang dikembalikan atau dihapuskan' }),
    remarks: authored(5, text, { en: 'Remarks', id: 'Catatan' }),
    preparation: preparedBy(6),
  },
);
