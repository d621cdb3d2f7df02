import { row } from '../../core/values/labels';
import { count, id, instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { ARRIVAL, WORK_COLUMNS } from '../../domain/contracts/operations/work-input';
import { authored, compiled, form } from '../../records/form';
import { approvedBy, incidentName, periodBlock, preparedBy } from '../blocks';
import { listedChannel } from './channels';
import { contactNumbers, postHolder } from './staff';

export const placeInSection = row('PlaceInSection', 'Which part of the Operations Section a form is for.', {
  branch: [optional(line), { en: 'Branch', id: 'Cabang' }],
  division: [optional(line), { en: 'Division', id: 'Divisi' }],
  group: [optional(line), { en: 'Group', id: 'Grup' }],
  stagingArea: [optional(line), { en: 'Staging area', id: 'Pos aju' }],
});
export type PlaceInSection = ValueOf<typeof placeInSection>;

export const PART_OF_SECTION = { en: 'Part of the Operations Section', id: 'Bagian dari Bidang Operasi' };

export const operationsPersonnel = row(
  'OperationsPersonnel',
  'The chain of command above a division. A vacant post is null.',
  {
    sectionChief: [optional(postHolder), { en: 'Operations Section Chief', id: 'Kepala Bidang Operasi' }],
    branchDirector: [optional(postHolder), { en: 'Branch Director', id: 'Kepala Seksi' }],
    supervisor: [optional(postHolder), { en: 'Division/Group Supervisor', id: 'Supervisor' }],
  },
);

export const TASK_NUMBER = { en: 'No.', id: 'No.' };

// prettier-ignore
const resource = row('Ics204Resource', 'A single resource or a team, on one piece of work.', {
  id: [id, 'The deployment or the team.'],
  name: [line, { en: 'Resource identifier', id: 'Pengidentifikasi sumber daya' }],
  description: [text, { en: 'Made up of', id: 'Terdiri atas' }, 'How many of each kind and type.'],
  leaderName: [optional(line), { en: 'Leader', id: 'Pemimpin' }],
  persons: [count, { en: 'Persons', id: 'Jumlah personel' }],
  taskNumber: [count, { en: 'Work no.', id: 'No. tugas' }, 'In block 6.'],
  remarks: [optional(text), { en: 'Remarks', id: 'Keterangan' }],
});
export type ListedResource = ValueOf<typeof resource>;

const task = row('Ics204Task', 'One piece of a division’s work.', {
  workAssignmentId: [id, 'The work, on the ICS 215.'],
  number: [count, TASK_NUMBER],
  task: WORK_COLUMNS.task,
  specialInstructions: WORK_COLUMNS.specialInstructions,
  specialEquipment: WORK_COLUMNS.specialEquipment,
  reportingLocation: WORK_COLUMNS.reportingLocation,
  arriveBy: [instant, ARRIVAL],
});

const emergency = row('EmergencyCommunications', 'The channels or duty lines to call in an emergency.', {
  medical: [optional(line), { en: 'Medical', id: 'Medis' }],
  evacuation: [optional(line), { en: 'Evacuation', id: 'Evakuasi' }],
  other: [optional(line), { en: 'Other', id: 'Lain-lain' }],
});

// prettier-ignore
export const ics204 = form(
  {
    ics: '204',
    title: { en: 'Assignment List', id: 'Daftar Penugasan' },
    bpbd: { number: '4', title: { en: 'Disaster Emergency Assignment List', id: 'Daftar Penugasan Operasi Darurat Bencana' } },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'period',
    each: 'division',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    place: compiled(3, placeInSection, PART_OF_SECTION),
    personnel: compiled(4, operationsPersonnel, { en: 'Operations personnel', id: 'Personel operasi' }),
    resources: compiled(5, list(resource), { en: 'Resources assigned', id: 'Sumber daya yang ditugaskan' }, { required: true }),
    work: compiled(6, list(task), { en: 'Work assignments', id: 'Penugasan kerja' }),
    specialInstructions: authored(7, text, { en: 'Special instructions', id: 'Instruksi khusus' }, { note: 'For the whole division.' }),
    channels: compiled(8, list(listedChannel), { en: 'Communications', id: 'Komunikasi' }, { note: 'From the period’s signed ICS 205: the division’s own lines, its branch’s, and everyone’s.' }),
    emergencyCommunications: authored(8, emergency, { en: 'Emergency communications', id: 'Komunikasi darurat' }, { note: 'Partners read it.' }),
    preparation: preparedBy(9),
    approval: approvedBy(10, 'PLANNING_SECTION_CHIEF'),
    contactNumbers: contactNumbers(11),
  },
);
