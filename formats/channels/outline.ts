/** A channel list is laid out for people to read. This finds the plain table in it. */
import { keysOf } from '../../core/collections';
import { writtenFrequency } from '../../forms/logistics/radio';
import { fold, isFilled, type Cell, type Row } from '../tables/cells';
import { placesOf, type Table } from '../tables/table';
import { COLUMNS } from './columns';

const LONGEST_HEADING = 80;

/** A numbered slot that has no channel in it, such as "V05". */
const SLOT = /^\p{L}{0,3}[ -]?\d+$/u;

const WIDTH_HEADING = /^(n(or|atau)?w(lcu)?|bandwidth|lebarpita)$/;

const says = (cell: Cell | undefined): cell is Cell => isFilled(cell) && fold(cell) !== '';

function placesIn(header: Row, ...keys: (keyof typeof COLUMNS)[]): number[] {
  return keys.flatMap((key) => placesOf(COLUMNS[key].headings, header));
}

/** N or W often has a column for each frequency: both under the same heading, or each after its frequency under none. */
function withWidthsNamed(header: Row, rows: readonly Row[]): Row {
  const cells = Array.from(header.cells, (cell) => cell ?? '');
  const [rx = -1, tx = Infinity] = (['rxFrequency', 'txFrequency'] as const).map((key) => placesIn(header, key)[0]);
  const isWidth = (place: number): boolean =>
    says(cells[place])
      ? WIDTH_HEADING.test(fold(cells[place]))
      : [rx, tx].includes(place - 1) && rows.some((row) => /^[nw]$/.test(fold(row.cells[place] ?? '')));
  const places = [...cells.keys()].filter(isWidth);
  const widths = rx < tx ? [COLUMNS.rxWidth, COLUMNS.txWidth] : [COLUMNS.txWidth, COLUMNS.rxWidth];
  return { ...header, cells: cells.map((cell, place) => widths[places.indexOf(place)]?.headings[0] ?? cell) };
}

/** It has a name or a frequency. But headings and notes stand alone in the first column, whichever that is. */
function isChannel({ cells }: Row, telling: readonly number[], first: number): boolean {
  const [text = '', another] = cells.filter(says);
  if (another === undefined && says(cells[first]) && !writtenFrequency(String(text))) return false;
  return telling.some((place) => says(cells[place]));
}

/** A note is long, or a sentence. A number alone is what is left of a row that was cleared. */
function isHeading(text: string): boolean {
  return text.length <= LONGEST_HEADING && /\p{L}/u.test(text) && !/\n|\.$|^[*†‡§]/.test(text) && !SLOT.test(text);
}

export interface Outline {
  /** With only the rows that are channels. */
  readonly table: Table;
  /** The heading that each of those stands under, by its row's number. Empty if the list has no headings. */
  readonly sections: ReadonlyMap<number, string>;
}

export function outlineOf(table: Table): Outline {
  const { header } = table;
  const first = header.cells.findIndex(isFilled);
  const telling = placesIn(header, 'name', 'rxFrequency', 'txFrequency');
  const read = new Set([first, ...placesIn(header, ...keysOf(COLUMNS))]);
  const labelling = new Set([first, ...placesIn(header, 'section', 'number')]);

  const rows: Row[] = [];
  const sections = new Map<number, string>();
  let section: string | undefined;
  for (const row of table.rows) {
    if (isChannel(row, telling, first)) {
      rows.push(row);
      if (section) sections.set(row.number, section);
      continue;
    }
    const [place = -1, another] = [...read].filter((each) => says(row.cells[each]));
    const text = String(row.cells[place]);
    if (labelling.has(place) && another === undefined && isHeading(text)) section = text;
  }
  return { table: { ...table, rows, header: withWidthsNamed(header, rows) }, sections };
}
