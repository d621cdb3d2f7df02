import { requester, ics213rr } from '../../../forms/logistics/ics213rr';
import { blockPieces, headingOf } from '../blocks';
import { box, sideBySide, under } from '../boxes';
import { layoutOf } from '../layout';
import { cellOf } from '../values';

/** The form is in three parts, by who fills each in. */
export const ics213rrLayout = layoutOf(ics213rr, {
  blocks: {
    7: (drawing) => [box(headingOf(drawing, 'requestedBy'), cellOf(drawing, requester, drawing.values.requestedBy))],
  },
  body: (drawing) => [
    ...blockPieces(drawing, 1, 3),
    ...under(drawing, drawing.say({ en: 'Requester', id: 'Pemohon' }), [
      ...blockPieces(drawing, 4, 6),
      ...sideBySide(blockPieces(drawing, 7, 8)),
      ...sideBySide(blockPieces(drawing, 9, 9)),
    ]),
    ...under(drawing, drawing.say({ en: 'Logistics', id: 'Logistik' }), blockPieces(drawing, 10, 16)),
    ...under(drawing, drawing.say({ en: 'Finance', id: 'Keuangan' }), blockPieces(drawing, 17)),
  ],
});
