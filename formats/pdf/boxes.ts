/** The numbered boxes that a form is made of. */
import type { Content, TableCell } from 'pdfmake/interfaces';
import { batchesOf, sumOf } from '../../core/collections';
import { FONT_SIZE, INK, roomWithin, RULE, SHADE } from './look';
import { heightOf } from './measure';
import type { Pen } from './pen';

export interface Box {
  readonly heading: string;
  readonly content: Content;
  /** The least part of the page's width that it takes. The boxes of a row grow to fill it. */
  readonly share: number;
}

/** A box, or something that has its own frame and takes the whole width, such as a table. */
export type Piece = Box | Content;

export function box(heading: string, content: Content, share = 1): Box {
  return { heading, content, share };
}

export function isBox(piece: Piece): piece is Box {
  return typeof piece === 'object' && 'share' in piece;
}

/** Taller than this, in points, a box or a row is split between pages, and not moved whole to the next. */
export const TALL = 160;

/** Each frame is drawn over the last line of the one above, so that they read as one grid. */
export const JOINED: [number, number, number, number] = [0, -RULE, 0, 0];

function rowOf(pen: Pen, boxes: readonly Box[]): Content {
  const whole = sumOf(boxes, ({ share }) => share);
  const widths = boxes.map(({ share }) => roomWithin(((pen.width - RULE) * share) / whole + RULE));
  const tall = boxes.some(({ content }, at) => heightOf(content, widths[at] ?? pen.width, FONT_SIZE.body) > TALL);
  const headings = boxes.map(({ heading }) => ({ text: heading, style: 'heading' }));
  if (!tall) {
    const cells = boxes.map(({ content }, at) => [headings[at] ?? '', { stack: [content], marginTop: 2 }]);
    return { layout: 'boxes', margin: JOINED, table: { widths, heights: 23, dontBreakRows: true, body: [cells] } };
  }
  // The headings are a row of their own, to be repeated on each page that the text runs on to.
  const body: TableCell[][] = [
    headings.map((heading) => ({ ...heading, border: [true, true, true, false] })),
    boxes.map(({ content }) => ({ stack: [content], border: [true, false, true, true] })),
  ];
  return { layout: 'boxes', margin: JOINED, table: { widths, headerRows: 1, body } };
}

/** Lays pieces down the page in their order, with as many boxes side by side as fit. */
export function arrange(pen: Pen, pieces: readonly Piece[]): Content[] {
  const arranged: Content[] = [];
  let row: Box[] = [];
  const endRow = (): void => {
    if (row.length > 0) arranged.push(rowOf(pen, row));
    row = [];
  };
  for (const piece of pieces) {
    if (!isBox(piece) || sumOf([...row, piece], ({ share }) => share) > 1.001) endRow();
    if (isBox(piece)) row.push(piece);
    else arranged.push(piece);
  }
  endRow();
  return arranged;
}

/** The boxes among these pieces with their shares of the width replaced: evenly, unless shares are given. */
export function sideBySide(pieces: readonly Piece[], shares: readonly number[] = []): Piece[] {
  return pieces.map((piece, at) => (isBox(piece) ? { ...piece, share: shares[at] ?? 1 / pieces.length } : piece));
}

/** Pieces under a heading across the page, which is not left alone at the foot of one. */
export function under(pen: Pen, heading: string, pieces: readonly Piece[]): Content[] {
  const cell = { text: heading, bold: true, fillColor: SHADE.heading };
  const banner: Content = {
    layout: 'boxes',
    margin: JOINED,
    table: { widths: [roomWithin(pen.width)], body: [[cell]] },
  };
  const [first = [], ...rest] = arrange(pen, pieces);
  return [{ stack: [banner, first], unbreakable: heightOf(first, pen.width, FONT_SIZE.body) < 3 * TALL }, ...rest];
}

/** Drawn, because the font has no such sign. */
export function tickBox(ticked: boolean): Content {
  const frame = { type: 'rect', x: 0, y: 1.5, w: 7, h: 7, lineWidth: 0.6, lineColor: INK.rule } as const;
  const points = [
    { x: 1.3, y: 5 },
    { x: 3, y: 7.2 },
    { x: 6.2, y: 2.4 },
  ];
  return { canvas: ticked ? [frame, { type: 'polyline', lineWidth: 1.3, lineColor: INK.text, points }] : [frame] };
}

export function checkbox(label: string, ticked: boolean): Content {
  return {
    columns: [
      { width: 10, stack: [tickBox(ticked)] },
      { text: label, bold: ticked },
    ],
  };
}

/** Things in rows of so many equal columns, without rules. */
export function inColumns(items: readonly Content[], across: number): Content {
  // pdfmake widens a column to its longest word, past the page if need be, unless it is told a width.
  const width = `${100 / across}%`;
  return batchesOf(items, across).map((batch) => ({
    columns: batch.map((item) => ({ width, stack: [item], marginRight: 4 })),
    marginBottom: 2,
  }));
}

/** A value under a small label. */
export function captioned(caption: string, content: Content): Content {
  return [{ text: caption, style: 'caption' }, content === '' ? ' ' : content];
}
