import { id, instant, line, text } from '../../core/values/primitives';
import { choice, list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { incidentName, incidentNumber, preparedBy } from '../documents/blocks';
import { authored, compiled, form } from '../form';

const propertyState = choice('PropertyState', 'What has become of a piece of accountable property.', {
  OUT: 'Its holder has it, and cannot be released.',
  RETURNED: 'Back, in working order.',
  RETURNED_DAMAGED: 'Back, but damaged.',
  WRITTEN_OFF: 'Lost or destroyed, and no longer expected back.',
});
export type PropertyState = ValueOf<typeof propertyState>;

export const PROPERTY_COLUMNS = {
  tag: [line, 'Its property or serial number.'],
  description: [line, 'What it is, such as "handheld radio".'],
  state: [propertyState, 'What has become of it.'],
  issuedAt: [instant, 'When it was handed out.'],
  settledAt: [optional(instant), 'When it came back, or was written off.'],
  note: [optional(text), 'The damage, or why it was written off.'],
} as const;

const propertyLine = shape('Ics219_9Line', 'One issue of a piece of property, on the ICS 219-9.', {
  ...PROPERTY_COLUMNS,
  deploymentId: [id, 'Its holder’s stay with the incident.'],
  holder: [line, 'The resource that it was issued to.'],
  owner: [line, 'The holder’s agency or organization.'],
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
