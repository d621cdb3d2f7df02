import type { Instant } from '../../../core/clock';
import { folded } from '../../../core/text';
import { labelled, oneOf, row } from '../../../core/values/labels';
import { between, count, integer, line, yesNo } from '../../../core/values/primitives';
import {
  checked,
  choice,
  list,
  optional,
  type ValueOf,
  type ValuesOf,
  type ValueType,
} from '../../../core/values/value-type';

export const condition = oneOf(
  'Condition',
  'The rows of blocks 31 and 32. Block 32 has no EVACUATED and no IN_TEMPORARY_SHELTER.',
  {
    DEAD: { en: 'Fatalities', id: 'Meninggal' },
    INJURED: { en: 'With injuries or illness', id: 'Cedera atau sakit' },
    TRAPPED: { en: 'Trapped or in need of rescue', id: 'Terjebak atau perlu diselamatkan' },
    MISSING: { en: 'Missing', id: 'Hilang' },
    EVACUATED: { en: 'Evacuated', id: 'Dievakuasi' },
    SHELTERING_IN_PLACE: { en: 'Sheltering in place', id: 'Berlindung di tempat' },
    IN_TEMPORARY_SHELTER: { en: 'In temporary shelters', id: 'Di penampungan sementara' },
    IMMUNIZED: { en: 'Have received mass immunization', id: 'Telah menerima imunisasi massal' },
    NEEDING_IMMUNIZATION: { en: 'Require immunization', id: 'Memerlukan imunisasi' },
    QUARANTINED: { en: 'In quarantine', id: 'Dalam karantina' },
  },
);
export type Condition = ValueOf<typeof condition>;

export const MAY_BE_ESTIMATED: readonly Condition[] = [
  'MISSING',
  'EVACUATED',
  'SHELTERING_IN_PLACE',
  'IN_TEMPORARY_SHELTER',
  'NEEDING_IMMUNIZATION',
];
export const PUBLIC_ONLY: readonly Condition[] = ['EVACUATED', 'IN_TEMPORARY_SHELTER'];

export const peopleCount = row('Count', 'How many people are in one condition.', {
  condition: [condition, { en: 'Condition', id: 'Kondisi' }],
  total: [count, { en: 'People', id: 'Jiwa' }, 'The running total of people (jiwa), never of households (KK).'],
  estimated: [
    optional(yesNo),
    { en: 'Estimated', id: 'Perkiraan' },
    `Only the public’s ${MAY_BE_ESTIMATED.join(', ')} may be estimates.`,
  ],
});

export const structureCategory = labelled(
  choice('StructureCategory', 'The rows of block 30.', {
    RESIDENCE: 'Homes (tempat tinggal).',
    COMMERCIAL: 'Commercial property that is not lived in.',
    PUBLIC_FACILITY: 'Schools, clinics, places of worship and the like (fasilitas umum).',
    MINOR: 'Other minor structures.',
    OTHER: 'Anything else.',
  }),
  {
    RESIDENCE: { en: 'Residences', id: 'Tempat tinggal' },
    COMMERCIAL: { en: 'Commercial property', id: 'Properti komersial' },
    PUBLIC_FACILITY: { en: 'Public facilities', id: 'Fasilitas umum' },
    MINOR: { en: 'Other minor structures', id: 'Bangunan kecil lainnya' },
    OTHER: { en: 'Other', id: 'Lainnya' },
  },
);

export const structureState = labelled(
  choice('StructureState', 'The columns of block 30, and BNPB’s grades. They are never added up.', {
    THREATENED: 'Threatened within 72 hours.',
    FLOODED: 'Under water (terendam).',
    DAMAGED: 'Damaged, with no grade given (rusak).',
    LIGHTLY_DAMAGED: 'Lightly damaged (rusak ringan).',
    MODERATELY_DAMAGED: 'Moderately damaged (rusak sedang).',
    HEAVILY_DAMAGED: 'Heavily damaged (rusak berat).',
    DESTROYED: 'Destroyed (hancur).',
  }),
  {
    THREATENED: { en: 'Threatened (72 hours)', id: 'Terancam (72 jam)' },
    FLOODED: { en: 'Flooded', id: 'Terendam' },
    DAMAGED: { en: 'Damaged', id: 'Rusak' },
    LIGHTLY_DAMAGED: { en: 'Lightly damaged', id: 'Rusak ringan' },
    MODERATELY_DAMAGED: { en: 'Moderately damaged', id: 'Rusak sedang' },
    HEAVILY_DAMAGED: { en: 'Heavily damaged', id: 'Rusak berat' },
    DESTROYED: { en: 'Destroyed', id: 'Hancur' },
  },
);

export const structureCount = row('StructureCount', 'How many structures of one category are in one state.', {
  category: [structureCategory, { en: 'Structures', id: 'Bangunan' }],
  state: [structureState, { en: 'State', id: 'Keadaan' }],
  total: [count, { en: 'Number', id: 'Jumlah' }],
});

/** What BNPB's Juklak 7/2023 counts and block 31 has no row for. Its displaced (mengungsi) are the EVACUATED. */
export const POPULATION = {
  affected: { en: 'People affected', id: 'Jiwa terdampak' },
  affectedHouseholds: { en: 'Households affected', id: 'KK terdampak' },
  displacedHouseholds: { en: 'Households evacuated', id: 'KK mengungsi' },
} as const;

export const groupedFigure = oneOf('GroupedFigure', 'The figures that can be told by sex and age.', {
  DEAD: { en: 'Fatalities', id: 'Meninggal' },
  MISSING: { en: 'Missing', id: 'Hilang' },
  INJURED: { en: 'Injured or ill', id: 'Luka atau sakit' },
  EVACUATED: { en: 'Evacuated', id: 'Mengungsi' },
  AFFECTED: { en: 'Affected', id: 'Terdampak' },
});

export const peopleGroup = oneOf('PeopleGroup', 'A sex or an age. Each person is in one group of either kind.', {
  MALE: { en: 'Male', id: 'Laki-laki' },
  FEMALE: { en: 'Female', id: 'Perempuan' },
  CHILD: { en: 'Children', id: 'Anak' },
  ADULT: { en: 'Adults', id: 'Dewasa' },
  ELDERLY: { en: '60 and over', id: 'Lansia' },
});

export const groupCount = row('GroupCount', 'How many of the people in one figure are of one sex or age.', {
  figure: [groupedFigure, { en: 'Figure', id: 'Angka' }],
  group: [peopleGroup, { en: 'Group', id: 'Kelompok' }],
  total: [count, { en: 'People', id: 'Jiwa' }],
});

export const MOST_MEASURED = 1e15;

export const measured = row('MeasuredQuantity', 'A quantity that this incident keeps, such as the oil recovered.', {
  name: [line, { en: 'Measure', id: 'Besaran' }],
  value: [between(0, MOST_MEASURED), { en: 'Total to date', id: 'Total hingga kini' }],
  unit: [line, { en: 'Unit', id: 'Satuan' }],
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
  affected: [optional(count), 'The people affected (terdampak). The evacuated are among them.'],
  affectedHouseholds: [optional(count), 'The households affected (KK).'],
  displacedHouseholds: [optional(count), 'The households evacuated (KK).'],
  breakdown: [optional(eachOnce(groupCount, (row) => `${row.figure} ${row.group}`)), 'The public by sex and age.'],
  measures: [
    optional(eachOnce(measured, (row) => folded(row.name))),
    'The incident’s own measures, for block 29. A name keeps the unit that it was first given in.',
  ],
} as const;
export type Counts = ValuesOf<typeof COUNTS>;

/** One source's report, as it is filed. */
export interface SourcedCounts extends Counts {
  readonly source: string;
  readonly asOf: Instant;
  readonly area?: string | null;
  readonly accepted: boolean;
}

const statusRow = row('StatusRow', 'One row of block 31 or 32.', {
  condition: [condition, { en: 'Condition', id: 'Kondisi' }],
  change: [
    integer,
    { en: 'This period', id: 'Periode ini' },
    'Column A: the change since the last approved report. It may be negative. Where that report’s block is withheld from the reader, it is the whole total.',
  ],
  total: [integer, { en: 'Total to date', id: 'Total hingga kini' }, 'Column B: the running total.'],
  estimated: [yesNo, { en: 'Estimated', id: 'Perkiraan' }, 'Whether any figure behind it is an estimate.'],
});

export const statusSummary = row('StatusSummary', 'How people are affected: block 31 or 32.', {
  rows: [
    list(statusRow),
    { en: 'Conditions', id: 'Kondisi' },
    'Only the conditions that have been reported, in the form’s order.',
  ],
  total: [
    integer,
    { en: 'Sum of the rows, not a head count', id: 'Jumlah semua baris, bukan jumlah jiwa' },
    'It is the form’s own total. One person can be in several rows, as an evacuee in a shelter is. For the people affected, see `Ics209.affected`.',
  ],
  change: [integer, { en: 'Change in that sum', id: 'Perubahan jumlah tersebut' }],
});
export type StatusSummary = ValueOf<typeof statusSummary>;
