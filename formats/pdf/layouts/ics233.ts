import { ACTION_HEADINGS, actionStatus, ics233 } from '../../../forms/planning/ics233';
import { tickBox } from '../boxes';
import { numbered } from '../formulir';
import { layoutOf } from '../layout';
import { table } from '../table';
import { inWords, titleOfPosition } from '../values';

/** In points, by block. The words get the rest. */
const WIDTHS: Readonly<Partial<Record<string, number>>> = { 2: 20, 5: 38, 6: 56, 8: 56, 9: 56 };

/** Blocks 2 to 9 are the columns of one table. */
export const ics233Layout = layoutOf(ics233, {
  orientation: 'landscape',
  blocks: {
    2(tracker) {
      const moment = (at: string | null | undefined): string => (at ? tracker.moment(at) : '');
      const columns = Object.entries(ACTION_HEADINGS).map(([block, label]) => ({
        heading: numbered(tracker, block, label),
        width: WIDTHS[block],
      }));
      const rows = (tracker.values.actions ?? []).map((item) => [
        String(item.number),
        item.action,
        [item.position ? titleOfPosition(tracker, item.position) : [], item.pointOfContact ?? []],
        [tickBox(item.briefed)],
        moment(item.startAt),
        [{ text: inWords(tracker, actionStatus, item.status), bold: true }, item.note ?? []],
        moment(item.dueAt),
        moment(item.doneAt),
      ]);
      return [table(tracker, { columns, rows })];
    },
  },
});
