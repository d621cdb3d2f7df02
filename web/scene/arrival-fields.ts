import { optionsOf, type Field } from '../fields/field';
import { NOW_IF_EMPTY } from '../fields/timed';
import { CHECK_IN_LOCATIONS, SCENE } from './words';

export const ARRIVED_AT: Field = {
  name: 'at',
  label: { en: 'Arrived', id: 'Tiba' },
  kind: 'instant',
  hint: NOW_IF_EMPTY,
};

/** What the ICS 211 and 218 take down. */
// prettier-ignore
export const ARRIVAL: readonly Field[] = [
  { name: 'location', label: { en: 'Checked in at', id: 'Tempat lapor' }, kind: 'choice', options: optionsOf(CHECK_IN_LOCATIONS) },
  { name: 'leaderName', label: SCENE.leader, kind: 'line' },
  { name: 'contact', label: SCENE.contact, kind: 'line' },
  { name: 'personnel', label: { en: 'People with each unit', id: 'Personel per unit' }, kind: 'count' },
  { name: 'homeBase', label: { en: 'Home base', id: 'Pangkalan asal' }, kind: 'line' },
  { name: 'departurePoint', label: { en: 'Set out from', id: 'Berangkat dari' }, kind: 'line' },
  { name: 'departedAt', label: { en: 'Set out', id: 'Waktu berangkat' }, kind: 'instant' },
  { name: 'travelMethod', label: { en: 'Method of travel', id: 'Metode perjalanan' }, kind: 'line' },
  { name: 'qualifications', label: { en: 'Other qualifications', id: 'Kualifikasi lain' }, kind: 'line' },
  { name: 'make', label: { en: 'Make', id: 'Merek' }, kind: 'line' },
  { name: 'licence', label: { en: 'Licence or serial number', id: 'Nomor polisi atau seri' }, kind: 'line' },
  { name: 'features', label: { en: 'Features', id: 'Kelengkapan' }, kind: 'line' },
];
