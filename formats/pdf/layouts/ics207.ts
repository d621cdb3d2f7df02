import type { Content } from 'pdfmake/interfaces';
import { signature } from '../../../domain/vocabulary/chain-of-command';
import { ics207 } from '../../../forms/planning/ics207';
import type { StaffLine } from '../../../forms/planning/staff';
import { blockPieces, fieldPiece, headingOf, isWithheld, withheldBox } from '../blocks';
import { box, JOINED, sideBySide, type Piece } from '../boxes';
import { organizationChart } from '../chart/organization';
import { disasterBox, numbered } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import { roomWithin } from '../look';
import type { Pen } from '../pen';
import { inWords } from '../values';

/** The chart in a frame, under a heading that is repeated if it runs on. For any form or plan that shows it. */
export function chartPiece(pen: Pen, heading: string, staff: readonly StaffLine[] | null | undefined): Content {
  const width = roomWithin(pen.width);
  const body = [
    [{ text: heading, style: 'heading', border: [true, true, true, false] }],
    [{ stack: [organizationChart({ ...pen, width }, staff ?? [])], border: [true, false, true, true] }],
  ];
  return { layout: 'boxes', margin: JOINED, table: { widths: [width], headerRows: 1, body } } as Content;
}

function chartBlock(drawing: Drawing<typeof ics207>, heading: string): Piece {
  if (isWithheld(drawing, 'organization')) return withheldBox(drawing, heading);
  return chartPiece(drawing, heading, drawing.values.organization);
}

/** On one line, to leave the page to the chart. */
function signatureBox(drawing: Drawing<typeof ics207>): Piece {
  return box(headingOf(drawing, 'preparation'), inWords(drawing, signature, drawing.values.preparation));
}

export const ics207Layout = layoutOf(ics207, {
  orientation: 'landscape',
  body: (drawing) => [
    ...sideBySide(blockPieces(drawing, 1, 2)),
    chartBlock(drawing, headingOf(drawing, 'organization')),
    signatureBox(drawing),
  ],
});

export const formulir7 = layoutOf(ics207, {
  orientation: 'landscape',
  body: (drawing) => [
    ...sideBySide([disasterBox(drawing), fieldPiece(drawing, 'operationalPeriod')]),
    chartBlock(drawing, numbered(drawing, 3, ics207.bpbd.title)),
    signatureBox(drawing),
  ],
});
