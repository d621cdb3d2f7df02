import type { Field } from '../fields/field';
import { CHECK_OUT_UNITS, SCENE } from './words';

// prettier-ignore
export const TRAVEL: readonly Field[] = [
  { name: 'destination', label: { en: 'Destination', id: 'Tujuan' }, kind: 'line' },
  { name: 'method', label: { en: 'Method of travel', id: 'Metode perjalanan' }, kind: 'line' },
  { name: 'estimatedDepartureAt', label: { en: 'Estimated departure', id: 'Perkiraan berangkat' }, kind: 'instant' },
  { name: 'estimatedArrivalAt', label: { en: 'Estimated arrival', id: 'Perkiraan tiba' }, kind: 'instant' },
  { name: 'roomOvernight', label: { en: 'Room overnight', id: 'Perlu penginapan' }, kind: 'yesNo' },
  { name: 'manifestNumber', label: { en: 'Manifest number', id: 'Nomor manifes' }, kind: 'line' },
  { name: 'contact', label: { en: 'Contact while travelling', id: 'Kontak selama perjalanan' }, kind: 'line' },
  { name: 'notified', label: { en: 'Agency or region notified', id: 'Instansi atau wilayah yang diberi tahu' }, kind: 'line' },
];

// prettier-ignore
export const REASSIGNMENT: readonly Field[] = [
  { name: 'incidentName', label: { en: 'Next incident', id: 'Insiden berikutnya' }, kind: 'line' },
  { name: 'incidentNumber', label: { en: 'Its number', id: 'Nomor insiden' }, kind: 'line' },
  { name: 'location', label: { en: 'Its location', id: 'Lokasi insiden' }, kind: 'line' },
  { name: 'orderNumber', label: { en: 'Order number', id: 'Nomor pesanan' }, kind: 'line' },
];

const UNITS = Object.entries(CHECK_OUT_UNITS).map(([value, { label }]) => ({ value, label }));

/** An ICS 221's blocks 6 to 9. */
// prettier-ignore
export const CHECK_OUT: readonly Field[] = [
  { name: 'units', label: { en: 'Who must clear it', id: 'Yang harus memberi izin' }, kind: 'list', required: true, item: { kind: 'choice', options: UNITS } },
  { name: 'remarks', label: SCENE.remarks, kind: 'text' },
  { name: 'travel', label: { en: 'Travel', id: 'Perjalanan' }, kind: 'shape', fields: TRAVEL },
  { name: 'reassignment', label: { en: 'Reassignment', id: 'Penugasan ulang' }, kind: 'shape', fields: [
    ...REASSIGNMENT,
    { name: 'incidentId', label: { en: 'Incident', id: 'Insiden' }, kind: 'line', hidden: true },
  ] },
];
