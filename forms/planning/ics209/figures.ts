import { count, instant, integer, line, yesNo } from '../../../core/values/primitives';
import {
  checked,
  choice,
  list,
  optional,
  shape,
  type ValueOf,
  type ValuesOf,
  type ValueType,
} from '../../../core/values/value-type';

export const condition = choice(
  'Condition',
  'The rows of blocks 31 and 32. Block 32 has no EVACUATED and no IN_TEMPORARY_SHELTER.',
  {
    DEAD: 'Fatalities (kematian).',
    INJURED: 'With injuries or illness (dengan cedera/penyakit).',
    TRAPPED: 'Trapped, or in need of rescue (terjebak).',
    MISSING: 'Missing (hilang).',
    EVACUATED: 'Evacuated (dievakuasi).',
    SHELTERING_IN_PLACE: 'Sheltering in place (berlindung di tempat).',
    IN_TEMPORARY_SHELTER: 'In temporary shelters (di tempat penampungan sementara).',
    IMMUNIZED: 'Have received mass immunization (telah menerima imunisasi).',
    NEEDING_IMMUNIZATION: 'Need immunization (memerlukan imunisasi).',
    QUARANTINED: 'In quarantine (dalam karantina).',
  },
);
export type Condition = ValueOf<typeof condition>;

const MAY_BE_ESTIMATED: readonly Condition[] = [
  'MISSING',
  'EVACUATED',
  'SHELTERING_IN_PLACE',
  'IN_TEMPORARY_SHELTER',
  'NEEDING_IMMUNIZATION',
];
const PUBLIC_ONLY: readonly Condition[] = ['EVACUATED', 'IN_TEMPORARY_SHELTER'];

export const peopleCount = shape('Count', 'How many people are in one condition.', {
  condition: [condition, 'The row of the form.'],
  total: [count, 'The running total of people (jiwa), never of households (KK).'],
  estimated: [optional(yesNo), `Only the public’s ${MAY_BE_ESTIMATED.join(', ')} may be estimates.`],
});

export const structureCategory = choice('StructureCategory', 'The rows of block 30.', {
  RESIDENCE: 'Homes (tempat tinggal).',
  COMMERCIAL: 'Commercial property that is not lived in.',
  PUBLIC_FACILITY: 'Schools, clinics, places of worship and the like (fasilitas umum).',
  MINOR: 'Other minor structures.',
  OTHER: 'Anything else.',
});

export const structureState = choice(
  'StructureState',
  'The columns of block 30, and BNPB’s grades. They are never added up.',
  {
    THREATENED: 'Threatened within 72 hours.',
    FLOODED: 'Under water (terendam).',
    DAMAGED: 'Damaged, with no grade given (rusak).',
    LIGHTLY_DAMAGED: 'Lightly damaged (rusak ringan).',
    MODERATELY_DAMAGED: 'Moderately damaged (rusak sedang).',
    HEAVILY_DAMAGED: 'Heavily damaged (rusak berat).',
    DESTROYED: 'Destroyed (hancur).',
  },
);

export const structureCount = shape('StructureCount', 'How many structures of one category are in one state.', {
  category: [structureCategory, 'What they are.'],
  state: [structureState, 'What has happened to them.'],
  total: [count, 'The running total.'],
});

function eachOnce<T>(item: ValueType<T>, nameOf: (row: T) => string): ValueType<T[]> {
  return checked(list(item), (rows) => {
    const repeated = rows.map(nameOf).find((name, index, names) => names.indexOf(name) < index);
    return repeated ? `has ${repeated} twice` : null;
  });
}

const publicCount = checked(peopleCount, (row) =>
  row.estimated && !MAY_BE_ESTIMATED.includes(row.condition) ? `${row.condition} is never an estimate` : null,
);

const responderCount = checked(peopleCount, (row) => {
  if (PUBLIC_ONLY.includes(row.condition)) return `block 32 has no ${row.condition} row`;
  return row.estimated ? 'figures for responders are never estimates' : null;
});

/** What one source counted. */
export const COUNTS = {
  public: [optional(eachOnce(publicCount, (row) => row.condition)), 'The public, for block 31. Leave responders out.'],
  responders: [optional(eachOnce(responderCount, (row) => row.condition)), 'Responders, for block 32.'],
  structures: [
    optional(eachOnce(structureCount, (row) => `${row.category} ${row.state}`)),
    'Structures, for block 30.',
  ],
} as const;
export type Counts = ValuesOf<typeof COUNTS>;

/** One source's report, as the 209 weighs it. */
export const SOURCED_COUNTS = {
  source: [line, 'Who counted.'],
  asOf: [instant, 'When they counted.'],
  area: [optional(line), 'The region code or place that it covers; null for the whole incident.'],
  accepted: [yesNo, 'Whether the Situation Unit has accepted it.'],
  ...COUNTS,
} as const;
export type SourcedCounts = ValuesOf<typeof SOURCED_COUNTS>;

const statusRow = shape('StatusRow', 'One row of block 31 or 32.', {
  condition: [condition, 'Which row.'],
  change: [integer, 'Column A: the change since the last approved report. It may be negative.'],
  total: [integer, 'Column B: the running total.'],
  estimated: [yesNo, 'Whether any figure behind it is an estimate.'],
});

export const statusSummary = shape('StatusSummary', 'How people are affected: block 31 or 32.', {
  rows: [list(statusRow), 'Only the conditions that have been reported, in the form’s order.'],
  total: [integer, 'Row N: the sum of column B.'],
  change: [integer, 'Row N: the sum of column A.'],
});
export type StatusSummary = ValueOf<typeof statusSummary>;
