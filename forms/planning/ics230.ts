import { oneOf, row } from '../../core/values/labels';
import { instant, line, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

const meetingKind = oneOf('MeetingKind', 'A meeting’s place in the planning cycle.', {
  OBJECTIVES: { en: 'Objectives meeting', id: 'Rapat penetapan tujuan' },
  STRATEGY: { en: 'Strategy meeting', id: 'Rapat strategi' },
  TACTICS: { en: 'Tactics meeting', id: 'Rapat rencana taktis' },
  PLANNING: { en: 'Planning meeting', id: 'Rapat perencanaan' },
  BRIEFING: { en: 'Operations briefing', id: 'Pengarahan operasi' },
  DEBRIEF: { en: 'Debrief', id: 'Evaluasi operasi' },
  OTHER: { en: 'Other', id: 'Lainnya' },
});
export type MeetingKind = ValueOf<typeof meetingKind>;

export const MEETING_COLUMNS = {
  at: [instant, { en: 'Date and time', id: 'Tanggal/jam' }],
  name: [line, { en: 'Meeting name', id: 'Nama rapat' }],
  kind: [optional(meetingKind), { en: 'Step of the cycle', id: 'Tahap' }],
  purpose: [optional(text), { en: 'Purpose', id: 'Tujuan' }],
  attendees: [optional(text), { en: 'Attendees', id: 'Peserta' }],
  location: [optional(line), { en: 'Location', id: 'Lokasi' }],
} as const;

const meetingLine = row('Ics230Line', 'One meeting on the schedule.', MEETING_COLUMNS);

// prettier-ignore
export const ics230 = form(
  {
    ics: '230',
    title: { en: 'Daily Meeting Schedule', id: 'Jadwal Rapat Harian' },
    preparedBy: 'SITUATION_UNIT_LEADER',
    per: 'period',
    audience: 'PARTNER',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    meetings: compiled(3, list(meetingLine), { en: 'Meeting schedule', id: 'Jadwal rapat' }, { required: true, note: 'In order of time, without those cancelled.' }),
    preparation: preparedBy(4),
  },
);
