import { stripVTControlCharacters } from 'node:util';

/** Clean text, empty for a blank, or a workbook's own number, which no convention of writing can obscure. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet numbers it. */
  number: number;
  /** A workbook's rows have holes where it stores nothing. */
  cells: readonly (Cell | undefined)[];
}

/** The rows of a worksheet or a CSV file, leaving out the blank ones. */
export interface Sheet {
  name: string;
  rows: Row[];
  /** Null for a worksheet. */
  separator: string | null;
  /** Whether the text stops without a line end, as it does when a download is cut short. */
  endsAbruptly: boolean;
}

/** Controls but for tab and line feed, halves of surrogate pairs, and marks without width. PostgreSQL refuses some. */
const INVISIBLE = /[^\P{Cc}\t\n]|[\p{Cs}\u00ad\u200b\u200e\u200f\ufeff]/gu;

/** Text as it looks, without what differs from one program's way of saving it to another's. */
export function cleanText(text: string): string {
  // Node's pattern for colour codes is slow, so it is spared the cells that have none.
  return (text.includes('\u001b') ? stripVTControlCharacters(text) : text)
    .replace(/\r\n?/g, '\n')
    .replace(INVISIBLE, '')
    .replace(/\p{Zs}/gu, ' ')
    .normalize('NFC')
    .trim();
}

/** Only the letters and digits, in lower case: what is left of a heading or a keyword however it is typed. */
export function fold(cell: Cell): string {
  return String(cell)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function oneLine(cell: Cell): string {
  return String(cell).replace(/\s+/g, ' ');
}

export function isFilled(cell: Cell | undefined): cell is Cell {
  return cell !== undefined && cell !== '';
}
