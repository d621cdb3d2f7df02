import { optionsOf, type Field } from '../fields/field';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';
import { WORDS } from '../language/words';

export const FACILITY_KINDS: Record<Named<'FacilityKind'>, Label> = {
  COMMAND_POST: { en: 'Command post', id: 'Posko' },
  BASE: { en: 'Base', id: 'Pangkalan' },
  CAMP: { en: 'Camp', id: 'Kamp' },
  STAGING_AREA: { en: 'Staging area', id: 'Pos aju' },
  HELIBASE: { en: 'Helibase', id: 'Pangkalan helikopter' },
  HELISPOT: { en: 'Helispot', id: 'Titik pendaratan helikopter' },
  SHELTER: { en: 'Shelter', id: 'Pengungsian' },
  KITCHEN: { en: 'Field kitchen', id: 'Dapur umum' },
  MEDICAL_POST: { en: 'Medical post', id: 'Pos kesehatan' },
  WAREHOUSE: { en: 'Warehouse', id: 'Gudang' },
  OTHER: { en: 'Other', id: 'Lainnya' },
};

export const ADDRESS = { en: 'Address', id: 'Alamat' };
export const CAPACITY = { en: 'Room for people', id: 'Kapasitas orang' };

// prettier-ignore
export const FACILITY: readonly Field[] = [
  { name: 'name', label: WORDS.name, kind: 'line', required: true },
  { name: 'kind', label: { en: 'Kind', id: 'Jenis' }, kind: 'choice', required: true, options: optionsOf(FACILITY_KINDS) },
  { name: 'address', label: ADDRESS, kind: 'line' },
  { name: 'people', label: CAPACITY, kind: 'count' },
  { name: 'squareMetres', label: { en: 'Area (m²)', id: 'Luas (m²)' }, kind: 'number' },
  { name: 'point', label: { en: 'Coordinates', id: 'Koordinat' }, kind: 'shape', fields: [
    { name: 'latitude', label: { en: 'Latitude', id: 'Lintang' }, kind: 'number', required: true },
    { name: 'longitude', label: { en: 'Longitude', id: 'Bujur' }, kind: 'number', required: true },
  ] },
  { name: 'needs', label: { en: 'Need', id: 'Kebutuhan' }, kind: 'list', item: { kind: 'shape', fields: [
    { name: 'item', label: { en: 'Item', id: 'Barang' }, kind: 'line', required: true },
    { name: 'unit', label: { en: 'Unit', id: 'Satuan' }, kind: 'line' },
    { name: 'required', label: { en: 'Required', id: 'Diperlukan' }, kind: 'count', required: true },
    { name: 'have', label: { en: 'Have', id: 'Tersedia' }, kind: 'count' },
  ] } },
];
