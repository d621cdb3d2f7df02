import { ics210 } from '../../../forms/logistics/ics210';
import { blockHeading } from '../blocks';
import { layoutOf } from '../layout';
import { table } from '../table';
import { rowReader } from '../values';

export const ics210Layout = layoutOf(ics210, {
  orientation: 'portrait',
  blocks: {
    3: (drawing) => [
      table(drawing, {
        columns: [3, 4, 5, 6, 7].map((block) => ({ heading: blockHeading(drawing, block) })),
        rows: (drawing.values.changes ?? []).map((change) => {
          const { words, lines } = rowReader(drawing, ics210.fields.changes[0], change);
          return [
            words('name'),
            [words('status'), ...lines('reason', 'backInServiceAt')],
            words('fromAssignment', 'fromStatus'),
            words('assignment', 'status'),
            words('at'),
          ];
        }),
      }),
    ],
  },
});
