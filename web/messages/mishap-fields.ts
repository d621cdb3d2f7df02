import { optionsOf, type Field } from '../fields/field';
import { NOW_IF_EMPTY } from '../fields/timed';
import type { Named } from '../hub/graphql';
import type { Label } from '../language/language';

export const MISHAP_KINDS: Record<Named<'MishapKind'>, Label> = {
  INJURY: { en: 'Injury', id: 'Cedera' },
  ILLNESS: { en: 'Illness', id: 'Sakit' },
  DEATH: { en: 'Death', id: 'Meninggal dunia' },
  PROPERTY_DAMAGE: { en: 'Property damage', id: 'Kerusakan properti' },
  NEAR_MISS: { en: 'Near miss', id: 'Nyaris celaka' },
};

const SEXES: Record<Named<'Sex'>, Label> = {
  FEMALE: { en: 'Female', id: 'Perempuan' },
  MALE: { en: 'Male', id: 'Laki-laki' },
};

export const NARRATIVE: Field = {
  name: 'narrative',
  label: { en: 'What happened', id: 'Uraian kejadian' },
  kind: 'text',
  required: true,
};

// prettier-ignore
export const PARTICULARS: readonly Field[] = [
  { name: 'occurredAt', label: { en: 'When', id: 'Waktu kejadian' }, kind: 'instant', hint: NOW_IF_EMPTY },
  { name: 'unit', label: { en: 'Agency or unit', id: 'Instansi atau unit' }, kind: 'line' },
  { name: 'unitCode', label: { en: 'Unit code', id: 'Kode unit' }, kind: 'line' },
  { name: 'injuredName', label: { en: 'Name of injured', id: 'Nama korban' }, kind: 'line' },
  { name: 'injuredAge', label: { en: 'Age', id: 'Usia' }, kind: 'count' },
  { name: 'injuredSex', label: { en: 'Sex', id: 'Jenis kelamin' }, kind: 'choice', options: optionsOf(SEXES) },
  { name: 'injuredRank', label: { en: 'Rank or grade', id: 'Pangkat atau golongan' }, kind: 'line' },
  { name: 'injury', label: { en: 'Body part and nature of injury', id: 'Bagian tubuh dan jenis cedera' }, kind: 'text' },
  { name: 'damage', label: { en: 'Damaged property', id: 'Properti yang rusak' }, kind: 'text' },
  { name: 'reporterRank', label: { en: 'Reporter’s rank or grade', id: 'Pangkat atau golongan pelapor' }, kind: 'line' },
];

export const DAMAGE_COST = { en: 'Estimated cost of the damage', id: 'Perkiraan biaya kerusakan' };

/** An ICS 237's blocks 2 to 11, and 14. */
// prettier-ignore
export const ACCOUNT: readonly Field[] = [
  { name: 'kind', label: { en: 'Kind of mishap', id: 'Jenis kejadian' }, kind: 'choice', required: true, options: optionsOf(MISHAP_KINDS) },
  NARRATIVE,
  ...PARTICULARS,
  { name: 'estimatedCost', label: DAMAGE_COST, kind: 'decimal' },
];
