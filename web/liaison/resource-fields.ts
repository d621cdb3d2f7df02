import type { Field } from '../fields/field';
import { KeptRegionInput } from '../fields/kept-region-input';
import { CATEGORY, KIND, QUANTITY, TYPE } from '../fields/resource-fields';
import { WORDS } from '../language/words';

export const KEPT_IN = { en: 'Kept in', id: 'Lokasi simpan' };
export const FREE = { en: 'Free', id: 'Tersedia' };

// prettier-ignore
export const COORDINATES: readonly Field[] = [
  { name: 'latitude', kind: 'number', required: true, label: { en: 'Latitude (south is negative)', id: 'Lintang (selatan negatif)' } },
  { name: 'longitude', kind: 'number', required: true, label: { en: 'Longitude (west is negative)', id: 'Bujur (barat negatif)' } },
];

const NAME: Field = { name: 'name', kind: 'line', required: true, label: WORDS.name };
const PERSONNEL: Field = {
  name: 'personnel',
  kind: 'count',
  label: { en: 'People with each unit', id: 'Personel per unit' },
};
const UNITS: Field = { ...QUANTITY, required: true };

// prettier-ignore
const DETAILS: readonly Field[] = [
  { name: 'reference', kind: 'line', label: { en: 'Your own code', id: 'Kode instansi' } },
  { name: 'region', kind: 'line', Input: KeptRegionInput, label: KEPT_IN },
  { name: 'shared', kind: 'yesNo', required: true, label: { en: 'Offer to other agencies', id: 'Tawarkan ke instansi lain' } },
  { name: 'point', kind: 'shape', fields: COORDINATES, label: { en: 'Coordinates, to be found by distance', id: 'Koordinat, agar dapat dicari menurut jarak' } },
  {
    name: 'contact', kind: 'shape', label: { en: 'Contact, for an incident that it is sent to', id: 'Narahubung, untuk insiden yang dituju' },
    fields: [
      { name: 'name', kind: 'line', label: { en: 'Person', id: 'Nama narahubung' } },
      { name: 'phone', kind: 'line', label: { en: 'Phone', id: 'Telepon' } },
    ],
  },
];

export const NEW_RESOURCE: readonly Field[] = [NAME, KIND, TYPE, CATEGORY, UNITS, PERSONNEL, ...DETAILS];

/** What a resource is never changes, since past reports have counted it as that. */
export const RESOURCE_EDIT: readonly Field[] = [
  NAME,
  { ...UNITS, hint: { en: '0 takes it out of use.', id: '0 berarti tidak dipakai lagi.' } },
  { ...PERSONNEL, required: true },
  ...DETAILS,
];
