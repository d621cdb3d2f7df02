import type { Content } from 'pdfmake/interfaces';
import { ics211 } from '../../../forms/logistics/ics211';
import { blockHeading, blockPieces, isWithheld } from '../blocks';
import { sideBySide } from '../boxes';
import { layoutOf, type Drawing } from '../layout';
import { table } from '../table';
import { rowReader } from '../values';
import { WORDS } from '../words';

/** Blocks 5 to 16 are the columns of one table, of which the tenth has a narrower audience than the rest. */
function arrivalTable(drawing: Drawing<typeof ics211>): Content {
  const { arrivals, contacts } = drawing.values;
  const contactOf = (id: string): Content =>
    isWithheld(drawing, 'contacts')
      ? { text: drawing.say(WORDS.withheld), style: 'withheld' }
      : (contacts?.find(({ deploymentId }) => deploymentId === id)?.contact ?? '');
  return table(drawing, {
    columns: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16].map((block) => ({
      heading: blockHeading(drawing, block),
      width: block === 5 ? 135 : undefined,
      alignment: block === 9 ? 'right' : 'left',
    })),
    rows: (arrivals ?? []).map((arrival) => {
      const { words } = rowReader(drawing, ics211.fields.arrivals[0], arrival);
      return [
        [
          { text: words('name'), bold: true },
          `${words('quantity')} × ${words('kind', 'type', 'category')}`,
          words('owner'),
          words('formation', 'team'),
        ],
        words('orderNumber'),
        words('checkedInAt'),
        words('leaderName'),
        words('totalPersonnel'),
        contactOf(arrival.deploymentId),
        words('homeBase'),
        [words('departurePoint'), words('departedAt')],
        words('travelMethod'),
        words('assignment'),
        words('qualifications'),
        words('recordedAt'),
      ];
    }),
  });
}

export const ics211Layout = layoutOf(ics211, {
  orientation: 'landscape',
  body: (drawing) => [
    ...sideBySide(blockPieces(drawing, 1, 4), [0.27, 0.18, 0.35, 0.2]),
    arrivalTable(drawing),
    ...blockPieces(drawing, 17),
  ],
});
