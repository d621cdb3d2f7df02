import { row } from '../../../core/values/labels';
import { count, id, instant, text } from '../../../core/values/primitives';
import { optional, type ValueOf } from '../../../core/values/value-type';

export const correction = row('Ics209Correction', 'The earlier report that a report corrects, and why.', {
  id: [id, 'The earlier report’s id.'],
  number: [count, { en: 'Report', id: 'Laporan' }, 'The earlier report’s number.'],
  asOf: [instant, { en: 'As of', id: 'Per' }, 'The moment that the earlier report describes.'],
  reason: [
    optional(text),
    { en: 'Reason', id: 'Alasan' },
    'Null where it is withheld. It may quote any block, so it goes only to readers who get every block of both reports.',
  ],
});
export type Correction = ValueOf<typeof correction>;
