import { row } from '../../core/values/labels';
import { point } from '../../core/values/measures';
import { count, instant, line, magnitude, text } from '../../core/values/primitives';
import { checked, list, optional, type ValuesOf } from '../../core/values/value-type';
import { signature } from '../../domain/vocabulary/chain-of-command';
import { authored, form, identifying, stamped } from '../../records/form';
import { incidentName } from '../blocks';
import { COUNTS } from './ics209/figures';

const counted = optional(count);

const population = checked(
  row('Population', 'One group, counted as people and as households. The two are never added.', {
    people: [counted, { en: 'People', id: 'Jiwa' }],
    households: [counted, { en: 'Households', id: 'KK' }],
  }),
  ({ people, households }) =>
    people != null && households != null && households > people ? 'has more households (KK) than people (jiwa)' : null,
);

const vulnerableGroups = row('VulnerableGroups', 'Those among the affected who need special care, in people.', {
  infants: [counted, { en: 'Infants and under-fives', id: 'Bayi dan balita' }],
  children: [counted, { en: 'Children', id: 'Anak-anak' }],
  pregnant: [counted, { en: 'Pregnant women', id: 'Ibu hamil' }],
  nursing: [counted, { en: 'Nursing mothers', id: 'Ibu menyusui' }],
  elderly: [counted, { en: 'Elderly', id: 'Lanjut usia' }],
  disabled: [counted, { en: 'People with disabilities', id: 'Penyandang disabilitas' }],
});

const damageClasses = row('DamageClasses', 'Buildings, by BNPB’s classes. One left out is unknown, not 0.', {
  heavilyDamaged: [counted, { en: 'Heavily damaged', id: 'Rusak berat' }],
  moderatelyDamaged: [counted, { en: 'Moderately damaged', id: 'Rusak sedang' }],
  lightlyDamaged: [counted, { en: 'Lightly damaged', id: 'Rusak ringan' }],
  flooded: [counted, { en: 'Flooded', id: 'Terendam' }],
});

const urgentNeed = row('UrgentNeed', 'Something that is needed at once. It is not a resource request.', {
  item: [line, { en: 'Need', id: 'Kebutuhan' }],
  quantity: [optional(magnitude), { en: 'Quantity', id: 'Jumlah' }],
  unit: [optional(line), { en: 'Unit', id: 'Satuan' }],
});

// prettier-ignore
export const trc = form(
  {
    ics: 'TRC',
    typeName: 'RapidAssessmentSheet',
    title: { en: 'Rapid Assessment', id: 'Laporan Kaji Cepat' },
    preparedBy: null,
    audience: 'PARTNER',
  },
  {
    incidentName,
    number: identifying(2, line, { en: 'Report number', id: 'Nomor laporan' }),
    team: identifying(2, line, { en: 'Team', id: 'Tim Reaksi Cepat' }),
    asOf: identifying(2, instant, { en: 'Assessed at', id: 'Waktu kaji cepat' }),
    coverage: authored(3, text, { en: 'Extent of the disaster', id: 'Cakupan lokasi bencana' }),
    area: authored(3, line, { en: 'Area counted', id: 'Wilayah yang dihitung' }, { note: 'A region code or a place. Without it, the counts are for the whole incident.' }),
    point: authored(3, point, { en: 'Coordinates', id: 'Koordinat' }),
    casualties: authored(4, COUNTS.public[0], { en: 'Casualties, in people', id: 'Jumlah korban bencana (jiwa)' }, { note: 'Running totals of the public.' }),
    affected: authored(4, population, { en: 'Affected', id: 'Terdampak' }),
    displacedHouseholds: authored(4, count, { en: 'Displaced households', id: 'Mengungsi (KK)' }, { note: 'Their people go under `casualties`.' }),
    vulnerableGroups: authored(4, vulnerableGroups, { en: 'Vulnerable groups', id: 'Kelompok rentan' }),
    damage: authored(5, text, { en: 'Damage to infrastructure and facilities', id: 'Kerusakan prasarana dan sarana' }),
    houses: authored(5, damageClasses, { en: 'Houses', id: 'Rumah' }),
    publicFacilities: authored(5, damageClasses, { en: 'Public facilities', id: 'Fasilitas umum' }),
    disruptedServices: authored(6, text, { en: 'Disruption of public services and government', id: 'Gangguan fungsi pelayanan umum dan pemerintahan' }),
    localCapacity: authored(7, text, { en: 'Local capacity', id: 'Kemampuan sumber daya alam dan buatan' }),
    actionsTaken: authored(8, text, { en: 'Action so far', id: 'Upaya yang telah dilakukan' }),
    urgentNeeds: authored(9, list(urgentNeed), { en: 'Urgent needs', id: 'Kebutuhan mendesak' }),
    reportedBy: stamped(10, line, { en: 'Reported by', id: 'Dilaporkan oleh' }),
    acceptance: stamped(11, signature, { en: 'Accepted by', id: 'Diterima oleh' }),
    struckReason: stamped(11, text, { en: 'Struck out, because', id: 'Dicoret, dengan alasan' }),
  },
);

/** What the team found. */
export type Findings = ValuesOf<typeof trc.authoredFields>;
