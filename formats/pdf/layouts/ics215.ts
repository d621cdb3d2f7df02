import { ics215 } from '../../../forms/operations/ics215';
import { blockPieces, fieldPiece } from '../blocks';
import { layoutOf } from '../layout';
import { needsMatrix } from './needs-matrix';
import { blockHeading, taskWith } from './work';

export const ics215Layout = layoutOf(ics215, {
  orientation: 'landscape',
  body(drawing) {
    const { assignments = [], totals = [] } = drawing.values;
    const heading = (block: number): string => blockHeading(drawing, block);
    return [
      ...blockPieces(drawing, 1, 2),
      ...needsMatrix(drawing, {
        heading: heading(6),
        work: assignments,
        totals,
        before: [
          { heading: heading(3), cell: ({ branch }) => branch ?? '' },
          { heading: heading(4), cell: ({ division }) => division },
          { heading: heading(5), cell: (work) => taskWith(drawing, work, 'specialInstructions', 'objectiveNumber') },
        ],
        after: [
          { heading: heading(7), cell: ({ overhead }) => overhead?.join(', ') ?? '' },
          { heading: heading(8), cell: ({ specialEquipment }) => specialEquipment ?? '' },
          { heading: heading(9), cell: ({ reportingLocation }) => reportingLocation ?? '' },
          { heading: heading(10), cell: ({ arriveBy }) => drawing.moment(arriveBy) },
        ],
        figures: [
          { label: { en: 'Required', id: 'Kebutuhan' }, total: heading(11), of: ({ required }) => required },
          { label: { en: 'Have', id: 'Ada' }, total: heading(12), of: ({ have }) => have },
          { label: { en: 'Need', id: 'Kurang' }, total: heading(13), of: ({ need }) => need },
        ],
      }),
      fieldPiece(
        drawing,
        'procurementCost',
        drawing.say({ en: 'Procurement cost, of what has a price', id: 'Biaya pengadaan, untuk yang ada harganya' }),
      ),
      ...blockPieces(drawing, 14),
    ];
  },
});
