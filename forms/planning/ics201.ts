import { geometry } from '../../core/values/geometry';
import { labelled, row } from '../../core/values/labels';
import { measure, point } from '../../core/values/measures';
import { instant, text } from '../../core/values/primitives';
import { list, optional, shape } from '../../core/values/value-type';
import { attachmentRef } from '../../domain/vocabulary/attachments';
import { hazard } from '../../domain/vocabulary/hazards';
import { authored, compiled, fieldsOf, form } from '../../records/form';
import { incidentName, incidentNumber, preparedBy } from '../blocks';
import { objectives } from './ics202';
import { peopleCount, structureCount } from './ics209/figures';
import { summaryLine } from './resource-summary';
import { staffLine } from './staff';
import { trc } from './trc';

const action = row('Ics201Action', 'Something that has been done, or is planned.', {
  at: [optional(instant), { en: 'Time', id: 'Jam' }],
  action: [text, { en: 'Action', id: 'Tindakan' }],
});

const assessment = labelled(
  shape('AttachedAssessment', 'A rapid assessment, as it stood when the briefing was made.', trc.fields),
  Object.fromEntries(fieldsOf(trc).map(({ name, label }) => [name, label])),
);

const SITUATION = { note: 'From the situation.' } as const;
const FIGURES = { note: 'From the accepted figures, by the ICS 209’s rules.' } as const;

// prettier-ignore
export const ics201 = form(
  {
    ics: '201',
    title: { en: 'Incident Briefing', id: 'Pengarahan Insiden' },
    bpbd: { number: '1', title: { en: 'Disaster Information', id: 'Informasi Bencana' } },
    preparedBy: 'PLANNING_SECTION_CHIEF',
    per: 'incident',
    // It holds the situation and every agency's requests, which are for command alone.
    audience: 'COMMAND',
  },
  {
    incidentName,
    incidentNumber,
    startedAt: compiled(3, instant, { en: 'Date and time initiated', id: 'Tanggal/waktu kejadian' }),
    hazard: compiled(3, hazard, { en: 'Hazard', id: 'Jenis bencana' }),
    location: compiled(3, text, { en: 'Location', id: 'Lokasi bencana' }),
    map: authored(4, attachmentRef, { en: 'Map or sketch', id: 'Peta/sketsa' }, { note: 'An attached PNG, JPEG or GeoJSON. Without one, the perimeter or the point is drawn.' }),
    perimeter: compiled(4, geometry, { en: 'Perimeter', id: 'Perimeter insiden' }, SITUATION),
    point: compiled(4, point, { en: 'Coordinates', id: 'Koordinat' }),
    summary: compiled(5, text, { en: 'Situation summary', id: 'Ringkasan situasi' }, { ...SITUATION, required: true }),
    locationDescription: compiled(5, text, { en: 'Area affected', id: 'Cakupan lokasi' }, SITUATION),
    size: compiled(5, measure, { en: 'Size', id: 'Luas' }, SITUATION),
    casualties: compiled(5, list(peopleCount), { en: 'The public', id: 'Korban masyarakat (jiwa)' }, FIGURES),
    responderCasualties: compiled(5, list(peopleCount), { en: 'Responders', id: 'Korban petugas (jiwa)' }, FIGURES),
    structures: compiled(5, list(structureCount), { en: 'Structures', id: 'Bangunan' }, FIGURES),
    damage: compiled(5, text, { en: 'Damage', id: 'Kerusakan' }, SITUATION),
    hazardousMaterials: compiled(5, text, { en: 'Materials or hazards involved', id: 'Bahan berbahaya yang terlibat' }, SITUATION),
    weather: compiled(5, text, { en: 'Weather', id: 'Cuaca' }, SITUATION),
    safetyBriefing: authored(5, text, { en: 'Health and safety briefing', id: 'Pengarahan kesehatan dan keselamatan' }),
    assessments: compiled(5, list(assessment), { en: 'Rapid assessments', id: 'Laporan kaji cepat TRC' }, { note: 'The latest that was accepted for each area.' }),
    preparation: preparedBy(6),
    objectives: authored(7, objectives, { en: 'Current and planned objectives', id: 'Objektif penanggulangan saat ini dan yang direncanakan' }, { required: true }),
    strategicObjectives: compiled(7, text, { en: 'Strategic objectives', id: 'Tujuan strategis' }, SITUATION),
    actions: authored(8, list(action), { en: 'Current and planned actions, strategies and tactics', id: 'Tindakan, strategi, dan taktik saat ini dan yang direncanakan' }),
    significantEvents: compiled(8, text, { en: 'Significant events', id: 'Peristiwa penting' }, SITUATION),
    plannedActions: compiled(8, text, { en: 'Planned for the next period', id: 'Direncanakan untuk periode berikutnya' }, SITUATION),
    organization: compiled(9, list(staffLine), { en: 'Current organization', id: 'Organisasi saat ini' }),
    resources: compiled(10, list(summaryLine), { en: 'Resource summary', id: 'Ringkasan sumber daya' }, { note: 'What is here or on its way, then what requests still lack.' }),
  },
);
