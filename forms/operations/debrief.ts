import { row } from '../../core/values/labels';
import { id, instant, line, percent, text } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { authored, compiled, form } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

// prettier-ignore
export const workDebrief = row('WorkDebrief', 'How a piece of work went. All but the work is null until it is reported.', {
  workAssignmentId: [id, 'The work.'],
  division: [line, { en: 'Division or group', id: 'Seksi/sub-seksi' }],
  task: [text, { en: 'Work assignment', id: 'Tugas kerja' }],
  percentDone: [optional(percent), { en: 'Done', id: 'Selesai' }, 'Work at 100 is not carried into the next period.'],
  note: [optional(text), { en: 'Note', id: 'Catatan' }],
  reportedBy: [optional(line), { en: 'Reported by', id: 'Dilaporkan oleh' }],
  reportedAt: [optional(instant), 'When.'],
});
export type WorkDebrief = ValueOf<typeof workDebrief>;

/** ICS has no numbered form for this, so its layout is the project's own. */
// prettier-ignore
export const debrief = form(
  {
    ics: 'DEBRIEF',
    typeName: 'Debrief',
    title: { en: 'End of Period Debrief', id: 'Evaluasi Akhir Periode' },
    preparedBy: 'OPERATIONS_SECTION_CHIEF',
    per: 'period',
    audience: 'COMMAND',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    work: compiled(3, list(workDebrief), { en: 'How much was done', id: 'Capaian penugasan' }),
    summary: authored(4, text, { en: 'What went well, and what did not', id: 'Keberhasilan dan kendala' }),
    recommendations: authored(5, text, { en: 'What to aim for next', id: 'Rekomendasi untuk periode berikutnya' }, { required: true }),
    preparation: preparedBy(6),
  },
);
