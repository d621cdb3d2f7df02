import type { Alignment, Content, TableCell } from 'pdfmake/interfaces';
import { sumOf } from '../../core/collections';
import { JOINED, TALL } from './boxes';
import { FONT_SIZE, roomWithin, SHADE } from './look';
import { heightOf, linesOf, widthOf } from './measure';
import type { Pen } from './pen';

export interface Column {
  readonly heading: string;
  readonly alignment?: Alignment;
  /** In points. Without it, the column is fitted to what it holds. */
  readonly width?: number;
}

/** A row that runs across every column, to head those under it. */
export interface Band {
  readonly band: Content;
  readonly fillColor?: string;
}

export interface Table {
  /** The block's number and name. It is repeated on each page, with the columns' headings. */
  readonly heading?: string;
  /** A row of headings over groups of columns, with a cell for each column. */
  readonly overColumns?: readonly TableCell[];
  readonly columns: readonly Column[];
  /** A cell may set `fillColor`, `colSpan` or `rowSpan`. Give `''` for each cell that a span covers. */
  readonly rows: readonly (readonly TableCell[] | Band)[];
  readonly fontSize?: number;
}

/** A longer word than this, in points, is broken sooner than let it starve the other columns. */
const LONGEST_WORD = 80;
const LONGEST_LINE = 400;

/** The width at which no word of a column is broken, and that at which no line is. */
function needsOf({ heading, width }: Column, cells: readonly unknown[], size: number): { least: number; most: number } {
  if (width !== undefined) return { least: width, most: width };
  const widest = (texts: string[], cap: number): number =>
    Math.min(
      cap,
      texts.reduce((most, text) => Math.max(most, widthOf(text, size)), size),
    );
  const lines = linesOf(cells);
  const least = widest(
    [heading, ...lines].flatMap((line) => line.split(/[ /]/)),
    LONGEST_WORD,
  );
  return { least, most: Math.max(least, widest(lines, LONGEST_LINE), widest([heading], LONGEST_LINE) / 2) };
}

function widthsOf({ columns, rows }: Table, room: number, size: number): number[] {
  const spans = (cell: TableCell | undefined): boolean => typeof cell === 'object' && 'colSpan' in cell;
  const cellsAt = (at: number): unknown[] => rows.map((row) => ('band' in row || spans(row[at]) ? '' : row[at]));
  const needs = columns.map((column, at) => needsOf(column, cellsAt(at), size));
  const [least, most] = [sumOf(needs, (need) => need.least), sumOf(needs, (need) => need.most)];
  if (least >= room) return needs.map((need) => (need.least * room) / least);
  if (most > room)
    return needs.map((need) => need.least + ((need.most - need.least) * (room - least)) / (most - least));
  const growing = needs.map((need, at) => (columns[at]?.width === undefined ? need.most : 0));
  const total = sumOf(growing, (each) => each);
  return needs.map((need, at) => need.most + (room - most) * (total ? (growing[at] ?? 0) / total : 1 / needs.length));
}

/** A ruled table across the page. With no rows it has a blank one, as on paper. */
export function table(pen: Pen, declared: Table): Content {
  const { heading, overColumns, columns, rows } = declared;
  const crowded = pen.width / columns.length < 62;
  const fontSize = declared.fontSize ?? (crowded ? FONT_SIZE.dense : FONT_SIZE.table);
  const widths = widthsOf(declared, roomWithin(pen.width, columns.length), fontSize);

  const across = (content: Content, fillColor: string): TableCell[] => [
    { stack: [content], bold: true, fillColor, colSpan: columns.length },
    ...columns.slice(1).map(() => ''),
  ];
  const aligned = (cell: TableCell = '', alignment?: Alignment): TableCell =>
    typeof cell === 'object' && !Array.isArray(cell)
      ? ({ alignment, ...cell } as TableCell)
      : { alignment, stack: [cell === '' ? ' ' : cell] };
  const head: TableCell[][] = [
    ...(heading ? [across({ text: heading, style: 'heading' }, SHADE.heading)] : []),
    ...(overColumns
      ? [overColumns.map((cell) => ({ ...(aligned(cell) as object), fillColor: SHADE.heading }) as TableCell)]
      : []),
    columns.map(({ heading: text, alignment }) => ({
      text,
      alignment,
      bold: true,
      fontSize: FONT_SIZE.dense,
      fillColor: SHADE.columns,
    })),
  ];
  const body = (rows.length > 0 ? rows : [[]]).map((row) =>
    'band' in row
      ? across(row.band, row.fillColor ?? SHADE.columns)
      : columns.map(({ alignment }, at) => aligned(row[at], alignment)),
  );
  const isTall = (row: TableCell[]): boolean =>
    row.some((cell, at) => heightOf(cell as Content, widths[at] ?? pen.width, fontSize) > TALL);
  return {
    layout: 'grid',
    margin: JOINED,
    fontSize,
    table: {
      widths,
      headerRows: head.length,
      keepWithHeaderRows: body.slice(0, 1).some(isTall) ? 0 : 1,
      dontBreakRows: !body.some(isTall),
      body: [...head, ...body],
    },
  };
}
