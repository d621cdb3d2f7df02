import { assigned, ics260 } from '../../../forms/logistics/ics260';
import { headingOf } from '../blocks';
import { tabulate } from '../fields';
import { layoutOf } from '../layout';
import { table } from '../table';

const REQUESTED = ['number', 'quantity', 'kind', 'type', 'neededAt', 'deliverTo'];

export const ics260Layout = layoutOf(ics260, {
  orientation: 'landscape',
  blocks: {
    // What was asked for is on the left, and beside it a row for each resource that was sent.
    12: (drawing) => {
      const lines = drawing.values.lines ?? [];
      const requested = tabulate(drawing, ics260.fields.lines[0], lines, REQUESTED);
      const rows = lines.flatMap((line, at) => {
        const [first = [], ...others] = tabulate(drawing, assigned, line.assigned).rows;
        return [
          [...(requested.rows[at] ?? []), ...first],
          ...others.map((cells) => [...REQUESTED.map(() => ''), ...cells]),
        ];
      });
      const columns = [...requested.columns, ...tabulate(drawing, assigned, []).columns];
      return [table(drawing, { heading: headingOf(drawing, 'lines'), columns, rows })];
    },
  },
});
