import { ics234 } from '../../../forms/operations/ics234';
import { layoutOf } from '../layout';
import { table } from '../table';
import { blockHeading } from './work';

export const ics234Layout = layoutOf(ics234, {
  orientation: 'landscape',
  blocks: {
    3: (drawing) => [
      table(drawing, {
        columns: [3, 4, 5].map((block) => ({ heading: blockHeading(drawing, block), width: drawing.width / 3 })),
        rows: (drawing.values.analysis ?? []).map(({ objectiveNumber, objective, strategy, tactics }, at, lines) => [
          // An objective is written once, beside the first of its strategies.
          lines[at - 1]?.objectiveNumber === objectiveNumber ? '' : `${objectiveNumber}. ${objective ?? ''}`,
          strategy ?? '',
          tactics?.length ? { ul: tactics } : '',
        ]),
      }),
    ],
  },
});
