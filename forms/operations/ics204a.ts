import { row } from '../../core/values/labels';
import { count, id, instant, line, text } from '../../core/values/primitives';
import { list, optional } from '../../core/values/value-type';
import { ARRIVAL, WORK_COLUMNS } from '../../domain/contracts/operations/work-input';
import { authored, compiled, form } from '../../records/form';
import { approvedBy, incidentName, periodBlock, preparedBy } from '../blocks';
import { PART_OF_SECTION, placeInSection, TASK_NUMBER } from './ics204';
import { HAZARD_COLUMNS } from './ics215a';

const detail = row('Ics204ATask', 'One piece of a division’s work, in full.', {
  workAssignmentId: [id, 'The work, on the ICS 215.'],
  number: [count, TASK_NUMBER, 'As on the ICS 204.'],
  ...WORK_COLUMNS,
  arriveBy: [instant, ARRIVAL],
  resources: [optional(list(line)), { en: 'Resources assigned', id: 'Sumber daya yang ditugaskan' }],
});

const hazard = row('Ics204AHazard', 'A hazard of a division’s work.', {
  taskNumber: [count, { en: 'Work no.', id: 'No. tugas' }],
  ...HAZARD_COLUMNS,
});

// prettier-ignore
export const ics204a = form(
  {
    ics: '204A',
    title: { en: 'Assignment List Attachment', id: 'Lampiran Daftar Penugasan' },
    preparedBy: 'RESOURCES_UNIT_LEADER',
    per: 'period',
    each: 'division',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    place: compiled(3, placeInSection, PART_OF_SECTION),
    work: compiled(4, list(detail), { en: 'Work in detail', id: 'Rincian tugas' }),
    hazards: compiled(5, list(hazard), { en: 'Hazards of the work', id: 'Bahaya dalam tugas' }, { note: 'From its safety analysis, the gravest of each piece of work first.' }),
    siteSafety: authored(6, text, { en: 'Site-specific safety considerations', id: 'Pertimbangan keselamatan khusus lokasi' }),
    siteSafetyPlanLocation: authored(6, line, { en: 'Approved site safety plan located at', id: 'Rencana keselamatan lokasi yang disetujui ditempatkan di' }),
    environment: authored(7, text, { en: 'Environmental considerations', id: 'Pertimbangan lingkungan' }),
    conditions: authored(8, text, { en: 'Weather, tides and currents', id: 'Cuaca, pasang surut, dan arus' }, { perishable: true }),
    preparation: preparedBy(9),
    approval: approvedBy(10, 'PLANNING_SECTION_CHIEF'),
  },
);
