import { CATEGORIES } from '../language/resources';
import { optionsOf, type Field } from './field';

/** Suggestions only. The hub matches each of these with its other name, so either language finds the same things. */
// prettier-ignore
const USUAL_KINDS = [
  ['air ambulance', 'ambulans udara'], ['ambulance', 'ambulans'], ['blanket', 'selimut'], ['bulldozer', 'buldoser'],
  ['doctor', 'dokter'], ['drinking water', 'air minum'], ['excavator', 'ekskavator'], ['field kitchen', 'dapur umum'],
  ['fire crew', 'regu pemadam'], ['fire engine', 'mobil pemadam'], ['foam tender', 'mobil busa'], ['generator', 'genset'],
  ['helicopter', 'helikopter'], ['medical team', 'tim medis'], ['nurse', 'perawat'], ['ready meal', 'makanan siap saji'],
  ['rescue team', 'regu penyelamat'], ['rubber boat', 'perahu karet'], ['sandbag', 'karung pasir'], ['tarpaulin', 'terpal'],
  ['tent', 'tenda'], ['truck', 'truk'], ['volunteer', 'relawan'], ['water pump', 'pompa air'], ['water tanker', 'truk tangki air'],
] as const;

export const KIND: Field = {
  name: 'kind',
  label: { en: 'Kind', id: 'Jenis' },
  kind: 'line',
  required: true,
  options: USUAL_KINDS.map(([en, id]) => ({ value: en, label: { en, id } })),
};

export const TYPE: Field = { name: 'type', label: { en: 'Type or size', id: 'Tipe atau ukuran' }, kind: 'line' };

export const CATEGORY: Field = {
  name: 'category',
  label: { en: 'Category', id: 'Kategori' },
  kind: 'choice',
  required: true,
  options: optionsOf(CATEGORIES),
};

export const QUANTITY: Field = { name: 'quantity', label: { en: 'Quantity', id: 'Jumlah' }, kind: 'count' };
