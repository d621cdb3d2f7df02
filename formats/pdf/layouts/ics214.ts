import { ics214 } from '../../../forms/planning/ics214';
import { blockPieces, headingOf } from '../blocks';
import { sideBySide } from '../boxes';
import { tabulate } from '../fields';
import { layoutOf } from '../layout';
import { table } from '../table';
import { labelledLine } from '../values';

const STRUCK = { en: 'Struck out', id: 'Dicoret' } as const;

export const ics214Layout = layoutOf(ics214, {
  body(log) {
    const [when, what] = tabulate(log, ics214.fields.activities[0], []).columns;
    const rows = (log.values.activities ?? []).map(({ at, activity, struckReason }) => [
      log.moment(at),
      struckReason
        ? [{ text: activity, decoration: 'lineThrough' as const }, labelledLine(log.say(STRUCK), struckReason)]
        : activity,
    ]);
    const columns = [{ heading: when?.heading ?? '', width: 92 }, { heading: what?.heading ?? '' }];
    return [
      ...sideBySide(blockPieces(log, 1, 2)),
      ...sideBySide(blockPieces(log, 3, 5)),
      ...blockPieces(log, 6, 6),
      table(log, { heading: headingOf(log, 'activities'), columns, rows }),
      ...blockPieces(log, 8),
    ];
  },
});
