/** A channel list is laid out for people to read. This finds the plain table in it. */
import { writtenFrequency } from '../../forms/logistics/radio';
import { fold, isFilled, type Cell, type Row } from '../tables/cells';
import { placesOf, type Table } from '../tables/table';
import { COLUMNS } from './columns';

const LONGEST_HEADING = 80;

/** A numbered slot that has no channel in it, such as "V05". */
const SLOT = /^\p{L}{0,3}[ -]?\d+$/u;

const WIDTH_HEADING = /^(n(or|atau)?w(lcu)?|bandwidth|lebarpita)$/;

const says = (cell: Cell | undefined): cell is Cell => isFilled(cell) && fold(cell) !== '';

/** N or W often has a column of its own after each frequency, both under the same heading or under none. */
function withWidthsNamed(header: Row, rows: readonly Row[]): Row {
  const cells = [...header.cells];
  for (const side of ['rx', 'tx'] as const) {
    const [place] = placesOf(COLUMNS[`${side}Frequency`].headings, header);
    if (place === undefined) continue;
    const heading = fold(cells[place + 1] ?? '');
    const isWidth = heading
      ? WIDTH_HEADING.test(heading)
      : rows.some((row) => /^[nw]$/.test(fold(row.cells[place + 1] ?? '')));
    if (isWidth) cells[place + 1] = COLUMNS[`${side}Width`].headings[0];
  }
  return { ...header, cells };
}

/** The text of a row that has one cell and is no channel: a heading, a note or an empty slot. */
function loneText({ cells }: Row, frequencies: readonly number[]): string | null {
  const [text, another] = cells.filter(says).map(String);
  if (text === undefined || another !== undefined) return null;
  return frequencies.some((place) => says(cells[place])) && writtenFrequency(text) ? null : text;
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
  const places = (...keys: (keyof typeof COLUMNS)[]): number[] =>
    keys.flatMap((key) => placesOf(COLUMNS[key].headings, table.header));
  const frequencies = places('rxFrequency', 'txFrequency');
  const telling = [...places('name'), ...frequencies];

  const rows: Row[] = [];
  const sections = new Map<number, string>();
  let section: string | undefined;
  for (const row of table.rows) {
    const text = loneText(row, frequencies);
    if (text !== null) {
      if (isHeading(text)) section = text;
    } else if (telling.some((place) => says(row.cells[place]))) {
      rows.push(row);
      if (section) sections.set(row.number, section);
    }
  }
  return { table: { ...table, rows, header: withWidthsNamed(table.header, rows) }, sections };
}
