import { labelled, oneOf, row } from '../../../core/values/labels';
import { count, integer, line, text, yesNo } from '../../../core/values/primitives';
import { choice, list, optional, type ValueOf } from '../../../core/values/value-type';
import { formation, KIND_AND_TYPE_COLUMNS, priority } from '../../../domain/vocabulary/resources';

export const commander = row('Commander', 'An incident commander.', {
  name: [line, { en: 'Name', id: 'Nama' }],
  agency: [line, { en: 'Agency', id: 'Instansi' }],
});

export const threatMeasure = oneOf('ThreatMeasure', 'The tick boxes of block 34.', {
  NO_LIKELY_THREAT: { en: 'No likely threat', id: 'Kemungkinan tidak ada ancaman' },
  POTENTIAL_FUTURE_THREAT: { en: 'Potential future threat', id: 'Potensi ancaman mendatang' },
  MASS_NOTIFICATION_IN_PROGRESS: { en: 'Mass notification in progress', id: 'Pemberitahuan massal berlangsung' },
  MASS_NOTIFICATION_COMPLETED: { en: 'Mass notification completed', id: 'Pemberitahuan massal selesai' },
  NO_EVACUATION_IMMINENT: { en: 'No evacuation imminent', id: 'Tidak ada evakuasi dalam waktu dekat' },
  PLANNING_EVACUATION: { en: 'Planning for evacuation', id: 'Merencanakan evakuasi' },
  PLANNING_SHELTER_IN_PLACE: { en: 'Planning for shelter-in-place', id: 'Merencanakan berlindung di tempat' },
  EVACUATION_IN_PROGRESS: { en: 'Evacuation in progress', id: 'Evakuasi berlangsung' },
  SHELTER_IN_PLACE_IN_PROGRESS: { en: 'Shelter-in-place in progress', id: 'Berlindung di tempat berlangsung' },
  REPOPULATION_IN_PROGRESS: { en: 'Repopulation in progress', id: 'Pemulangan penduduk berlangsung' },
  MASS_IMMUNIZATION_IN_PROGRESS: { en: 'Mass immunization in progress', id: 'Imunisasi massal berlangsung' },
  MASS_IMMUNIZATION_COMPLETED: { en: 'Mass immunization completed', id: 'Imunisasi massal selesai' },
  QUARANTINE_IN_PROGRESS: { en: 'Quarantine in progress', id: 'Karantina berlangsung' },
  AREA_RESTRICTION_IN_EFFECT: { en: 'Area restriction in effect', id: 'Pembatasan area berlaku' },
});

export const outlook = row('Outlook', 'What is expected, by how soon. It is replaced as a whole.', {
  within12Hours: [optional(text), { en: '12 hours', id: '12 jam' }],
  within24Hours: [optional(text), { en: '24 hours', id: '24 jam' }],
  within48Hours: [optional(text), { en: '48 hours', id: '48 jam' }],
  within72Hours: [optional(text), { en: '72 hours', id: '72 jam' }],
  later: [optional(text), { en: 'After 72 hours', id: 'Setelah 72 jam' }],
});

export const horizon = labelled(
  choice('Horizon', 'How soon something is needed, from the moment that the report describes.', {
    WITHIN_12_HOURS: 'Within 12 hours, or overdue.',
    WITHIN_24_HOURS: 'In 12 to 24 hours.',
    WITHIN_48_HOURS: 'In 24 to 48 hours.',
    WITHIN_72_HOURS: 'In 48 to 72 hours.',
    LATER: 'After 72 hours.',
  }),
  {
    WITHIN_12_HOURS: { en: '12 hours', id: '12 jam' },
    WITHIN_24_HOURS: { en: '24 hours', id: '24 jam' },
    WITHIN_48_HOURS: { en: '48 hours', id: '48 jam' },
    WITHIN_72_HOURS: { en: '72 hours', id: '72 jam' },
    LATER: { en: 'After 72 hours', id: 'Setelah 72 jam' },
  },
);
export type Horizon = ValueOf<typeof horizon>;

export const resourceNeed = row('ResourceNeed', 'A resource that the incident lacks.', {
  horizon: [horizon, { en: 'Needed within', id: 'Diperlukan dalam' }],
  ...KIND_AND_TYPE_COLUMNS,
  formation: [formation, { en: 'Formation', id: 'Formasi' }],
  quantity: [integer, { en: 'Qty', id: 'Jml' }],
  requested: [
    yesNo,
    { en: 'Requested', id: 'Sudah diminta' },
    'Whether a resource request asks for it. If not, it is a shortfall on the ICS 215.',
  ],
  priority: [optional(priority), { en: 'Priority', id: 'Prioritas' }, 'The priority of the requests that ask for it.'],
});
export type ResourceNeed = ValueOf<typeof resourceNeed>;

export const basis = labelled(
  choice('Basis', 'Where a figure on a report came from.', {
    STATED: 'Someone stated it, which overrides the hub’s records.',
    RECORDS: 'The hub’s own ledger or roster.',
  }),
  {
    STATED: { en: 'As stated', id: 'Menurut pernyataan' },
    RECORDS: { en: 'From the records', id: 'Menurut catatan' },
  },
);
export type Basis = ValueOf<typeof basis>;

export const resourceCount = row('ResourceCount', 'The resources of one kind and type that are on the incident.', {
  ...KIND_AND_TYPE_COLUMNS,
  count: [integer, { en: 'Resources', id: 'Sumber daya' }],
  personnel: [integer, { en: 'Personnel', id: 'Personel' }, 'The people who came with all of them.'],
});
export type ResourceCount = ValueOf<typeof resourceCount>;

export const agencyCommitment = row('AgencyCommitment', 'What one agency has on the incident.', {
  agencyCode: [
    line,
    { en: 'Code', id: 'Kode' },
    'Column 48: the agency’s code. An organization that is not on the hub has its name here too.',
  ],
  agencyName: [line, { en: 'Agency or organization', id: 'Badan atau organisasi' }, 'Column 48: the agency’s name.'],
  resources: [
    list(resourceCount),
    { en: 'Resources', id: 'Sumber daya' },
    'Column 49: its resources, other than overhead and supplies.',
  ],
  additionalPersonnel: [
    count,
    { en: 'Additional personnel', id: 'Personel tambahan' },
    'Column 50: its overhead people.',
  ],
  totalPersonnel: [
    integer,
    { en: 'Total personnel', id: 'Total personel' },
    'Column 51: column 50, and the people who came with resources.',
  ],
});
export type AgencyCommitment = ValueOf<typeof agencyCommitment>;
