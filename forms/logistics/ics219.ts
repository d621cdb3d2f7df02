import { labelled, row } from '../../core/values/labels';
import { count, id, instant, line } from '../../core/values/primitives';
import { choice, list, optional, type ValueOf } from '../../core/values/value-type';
import { deploymentStatus, outOfServiceReason } from '../../domain/vocabulary/deployments';
import { formation, type ResourceCategory } from '../../domain/vocabulary/resources';
import { compiled, form } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';
import { RESOURCE_COLUMNS } from './resource-columns';

export const cardColour = labelled(
  choice('TCardColour', 'The colour of a T-card, which tells what it stands for.', {
    GREY: '219-1: the header of a column in the rack.',
    GREEN: '219-2: a crew or team.',
    ROSE: '219-3: an engine.',
    BLUE: '219-4: a helicopter.',
    WHITE: '219-5: personnel.',
    ORANGE: '219-6: a fixed-wing aircraft.',
    YELLOW: '219-7: equipment.',
    TAN: '219-8: miscellaneous equipment, or a task force.',
    LIGHT_PURPLE: '219-10: anything else.',
  }),
  {
    GREY: { en: 'Grey', id: 'Abu-abu' },
    GREEN: { en: 'Green', id: 'Hijau' },
    ROSE: { en: 'Rose', id: 'Merah muda' },
    BLUE: { en: 'Blue', id: 'Biru' },
    WHITE: { en: 'White', id: 'Putih' },
    ORANGE: { en: 'Orange', id: 'Oranye' },
    YELLOW: { en: 'Yellow', id: 'Kuning' },
    TAN: { en: 'Tan', id: 'Cokelat muda' },
    LIGHT_PURPLE: { en: 'Light purple', id: 'Ungu muda' },
  },
);
export type CardColour = ValueOf<typeof cardColour>;

export const CARD_COLOURS: Readonly<Record<ResourceCategory | 'HEADER' | 'TASK_FORCE', CardColour>> = {
  HEADER: 'GREY',
  CREW: 'GREEN',
  ENGINE: 'ROSE',
  HELICOPTER: 'BLUE',
  OVERHEAD: 'WHITE',
  FIXED_WING: 'ORANGE',
  EQUIPMENT: 'YELLOW',
  VEHICLE: 'TAN',
  VESSEL: 'TAN',
  TASK_FORCE: 'TAN',
  SUPPLY: 'LIGHT_PURPLE',
};

export const cardLine = row('TCardLine', 'One resource on a T-card.', {
  ...RESOURCE_COLUMNS,
  since: [instant, { en: 'Since', id: 'Sejak' }],
  reason: [optional(outOfServiceReason), { en: 'Reason', id: 'Alasan' }],
  backInServiceAt: [
    optional(instant),
    { en: 'Back in service', id: 'Kembali beroperasi' },
    'When it is expected back in service.',
  ],
  plannedReleaseAt: [
    optional(instant),
    { en: 'Planned release', id: 'Rencana pemulangan' },
    'When it is to leave, if it is surplus.',
  ],
});

export const card = row('TCard', 'A single resource, or those of a team that are in one place.', {
  colour: [cardColour, { en: 'Colour', id: 'Warna' }, 'A strike team takes the colour of its members.'],
  name: [line, { en: 'Name', id: 'Nama' }, 'The resource’s name, or the team’s.'],
  formation: [formation, { en: 'Formation', id: 'Formasi' }],
  teamId: [optional(id), 'The team.'],
  leaderName: [optional(line), { en: 'Leader', id: 'Pemimpin' }],
  totalPersonnel: [count, { en: 'Personnel', id: 'Personel' }],
  resources: [list(cardLine), { en: 'Resources', id: 'Sumber daya' }, 'What is on it. Each resource is on one card.'],
});
export type TCard = ValueOf<typeof card>;

const column = row('TCardColumn', 'A header card, and the cards under it.', {
  colour: [cardColour, { en: 'Colour', id: 'Warna' }],
  status: [deploymentStatus, { en: 'Status', id: 'Status' }, 'The status of all that is under it.'],
  assignment: [optional(line), { en: 'Assignment', id: 'Tugas' }, 'The division, group or place where they are.'],
  cards: [list(card), { en: 'Cards', id: 'Kartu' }, 'The cards, in the order that they were committed.'],
});
export type TCardColumn = ValueOf<typeof column>;

// prettier-ignore
export const ics219 = form(
  {
    ics: '219',
    title: { en: 'Resource Status Cards (T-Cards)', id: 'Kartu Status Sumber Daya (T-Card)' },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'incident',
    audience: 'PARTNER',
  },
  {
    incidentName,
    incidentNumber,
    rack: compiled(3, list(column), { en: 'T-card rack', id: 'Rak T-Card' }, { note: 'All that is not released, by status and place.' }),
    preparation: preparedBy(4),
  },
);
