import { groupsOf, sumOf } from '../../core/collections';
import { folded } from '../../core/text';
import { fieldsFor, labelled, row } from '../../core/values/labels';
import { point } from '../../core/values/measures';
import { countFrom, id, integer, line, magnitude, text } from '../../core/values/primitives';
import { choice, inputShape, list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';

const facilityKind = labelled(
  choice('FacilityKind', 'What a facility is for.', {
    COMMAND_POST: 'The command post (posko).',
    BASE: 'Where logistics are run from.',
    CAMP: 'Where responders eat and sleep.',
    STAGING_AREA: 'Where resources wait for work (pos aju).',
    HELIBASE: 'Where helicopters are parked, fuelled and loaded.',
    HELISPOT: 'Where a helicopter can land.',
    SHELTER: 'Where displaced people stay (pengungsian).',
    KITCHEN: 'A field kitchen (dapur umum).',
    MEDICAL_POST: 'An aid station or a field hospital.',
    WAREHOUSE: 'Where supplies are kept.',
    OTHER: 'Anything else.',
  }),
  {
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
  },
);

const quantity = countFrom(0, 1_000_000);

const ITEM = {
  item: [line, { en: 'Item', id: 'Kebutuhan' }, 'What is needed, such as "toilet" or "generator".'],
  unit: [
    optional(line),
    { en: 'Unit', id: 'Satuan' },
    'What the numbers count, where it is not pieces: litres a day, kVA.',
  ],
} as const;

export const facilityNeedInput = inputShape('FacilityNeedInput', 'Something that a facility calls for.', {
  ...fieldsFor(ITEM),
  required: [quantity, 'How much it takes.'],
  have: [optional(quantity), 'How much is there. Defaults to 0.'],
});

export const facilityNeed = row('FacilityNeed', 'Something that a facility calls for, or the total of like lines.', {
  ...ITEM,
  required: [integer, { en: 'Required', id: 'Diperlukan' }],
  have: [integer, { en: 'Have', id: 'Tersedia' }],
  need: [
    integer,
    { en: 'Need', id: 'Kekurangan' },
    'What is lacking: a surplus at one facility does not cancel a need at another.',
  ],
});
export type FacilityNeed = ValueOf<typeof facilityNeed>;

export function assess({ have, ...needed }: ValueOf<typeof facilityNeedInput>): FacilityNeed {
  return { ...needed, have: have ?? 0, need: Math.max(0, needed.required - (have ?? 0)) };
}

export function totalNeeds(needs: readonly FacilityNeed[]): FacilityNeed[] {
  return groupsOf(needs, ({ item, unit }) => [folded(item), folded(unit)]).map((alike) => ({
    ...alike[0],
    required: sumOf(alike, ({ required }) => required),
    have: sumOf(alike, ({ have }) => have),
    need: sumOf(alike, ({ need }) => need),
  }));
}

export const FACILITY_COLUMNS = {
  name: [line, { en: 'Facility', id: 'Fasilitas' }],
  kind: [facilityKind, { en: 'Kind', id: 'Jenis' }],
  address: [optional(line), { en: 'Address', id: 'Alamat' }],
  point: [optional(point), { en: 'Coordinates', id: 'Koordinat' }],
  people: [optional(quantity), { en: 'People', id: 'Kapasitas orang' }],
  squareMetres: [optional(magnitude), { en: 'Area (m²)', id: 'Luas (m²)' }],
} as const;
export type FacilityKind = ValueOf<typeof facilityKind>;

const facilityLine = row('Ics235Line', 'One facility on the ICS 235.', {
  facilityId: [id, 'The facility.'],
  ...FACILITY_COLUMNS,
  needs: [list(facilityNeed), { en: 'Needs', id: 'Kebutuhan' }],
});

// prettier-ignore
export const ics235 = form(
  {
    ics: '235',
    title: { en: 'Facility Needs Assessment', id: 'Penilaian Kebutuhan Fasilitas' },
    preparedBy: 'FACILITIES_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    facilities: compiled(3, list(facilityLine), { en: 'Facilities and their needs', id: 'Fasilitas dan kebutuhannya' }, { note: 'Those that are open.' }),
    totals: compiled(4, list(facilityNeed), { en: 'Total needs', id: 'Total kebutuhan' }),
    remarks: authored(5, text, { en: 'Remarks', id: 'Catatan' }),
    preparation: preparedBy(6),
  },
);
