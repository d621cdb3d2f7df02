import { groupsOf, sumOf } from '../../core/collections';
import { point } from '../../core/values/measures';
import { countFrom, id, integer, line, magnitude, text } from '../../core/values/primitives';
import { choice, inputShape, list, optional, shape, type ValueOf } from '../../core/values/value-type';
import { folded } from '../../core/vocabulary/words';
import { incidentName, incidentNumber, preparedBy } from '../documents/blocks';
import { authored, compiled, form } from '../form';

const facilityKind = choice('FacilityKind', 'What a facility is for.', {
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
});

const quantity = countFrom(0, 1_000_000);

const ITEM = {
  item: [line, 'What is needed, such as "toilet" or "generator".'],
  unit: [optional(line), 'What the numbers count, where it is not pieces: litres a day, kVA.'],
} as const;

export const facilityNeedInput = inputShape('FacilityNeedInput', 'Something that a facility calls for.', {
  ...ITEM,
  required: [quantity, 'How much it takes.'],
  have: [optional(quantity), 'How much is there. Defaults to 0.'],
});

export const facilityNeed = shape('FacilityNeed', 'Something that a facility calls for, or the total of like lines.', {
  ...ITEM,
  required: [integer, 'How much it takes.'],
  have: [integer, 'How much is there.'],
  need: [integer, 'What is lacking: a surplus at one facility does not cancel a need at another.'],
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
  name: [line, 'What it is called.'],
  kind: [facilityKind, 'What it is for.'],
  address: [optional(line), 'Where it is, in words.'],
  point: [optional(point), 'Where it is, on the map.'],
  people: [optional(quantity), 'How many people it is to hold.'],
  squareMetres: [optional(magnitude), 'The space that it takes.'],
} as const;
export type FacilityKind = ValueOf<typeof facilityKind>;

const facilityLine = shape('Ics235Line', 'One facility on the ICS 235.', {
  facilityId: [id, 'The facility.'],
  ...FACILITY_COLUMNS,
  needs: [list(facilityNeed), 'What it calls for.'],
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
