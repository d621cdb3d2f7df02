import { oneOf, row } from '../../core/values/labels';
import { count, instant, line, text, yesNo } from '../../core/values/primitives';
import { list, optional, type ValueOf } from '../../core/values/value-type';
import { position } from '../../domain/vocabulary/chain-of-command';
import { compiled, form } from '../../records/form';
import { incidentName, preparedBy } from '../blocks';

export const actionStatus = oneOf('ActionStatus', 'Where an action item stands.', {
  OPEN: { en: 'Open', id: 'Belum dimulai' },
  IN_PROGRESS: { en: 'In progress', id: 'Sedang dikerjakan' },
  DONE: { en: 'Done', id: 'Selesai' },
  CANCELLED: { en: 'Cancelled', id: 'Dibatalkan' },
});
export type ActionStatus = ValueOf<typeof actionStatus>;

export const ACTION_HEADINGS = {
  2: { en: 'No.', id: 'No.' },
  3: { en: 'Action item', id: 'Tindakan' },
  4: { en: 'For', id: 'Untuk' },
  5: { en: 'Briefed', id: 'Sudah diarahkan' },
  6: { en: 'Start date', id: 'Tanggal mulai' },
  7: { en: 'Status', id: 'Status' },
  8: { en: 'Target date', id: 'Target tanggal' },
  9: { en: 'Actual date', id: 'Tanggal aktual' },
} as const;
const { 2: first, ...others } = ACTION_HEADINGS;

export const actionLine = row('Ics233Line', 'One action item on the tracker.', {
  number: [count, first, '1, 2, 3 … for each incident.'],
  action: [text, others[3]],
  position: [optional(position), others[4], 'The position that is to do it.'],
  pointOfContact: [optional(line), { en: 'Point of contact', id: 'Narahubung' }],
  briefed: [yesNo, others[5], 'Whether they have been told of it.'],
  startAt: [instant, others[6]],
  status: [actionStatus, others[7]],
  note: [optional(text), { en: 'Latest word', id: 'Keterangan' }],
  dueAt: [optional(instant), others[8]],
  doneAt: [optional(instant), others[9]],
});

// prettier-ignore
export const ics233 = form(
  {
    ics: '233',
    title: { en: 'Incident Open Action Tracker', id: 'Pelacak Tindakan Terbuka' },
    preparedBy: 'DOCUMENTATION_UNIT_LEADER',
    per: 'incident',
    audience: 'COMMAND',
  },
  {
    incidentName,
    actions: compiled(2, list(actionLine), { en: 'Action items', id: 'Daftar tindakan' }, { spans: others, note: 'By number, with those that have ended.' }),
    preparation: preparedBy(10),
  },
);
