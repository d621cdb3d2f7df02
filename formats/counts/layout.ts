/** Finds the headings, the places and the rows in a block of cells that was copied from a spreadsheet. */
import { REGION_LEVELS, type RegionLevel } from '../../domain/regions/indonesia';
import { placeKey } from '../../domain/regions/typed-place';
import { fold, oneLine, type Row } from '../tables/cells';
import { looksLikeAmount } from './amounts';
import { placesHeaded } from './headings';

export interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface PlacedLine extends Line {
  /** With the regions around it, narrowest first. Empty where the row names no place. */
  readonly place: string;
  /** What its column's heading says that it is. */
  readonly level: RegionLevel | null;
  /** A row of totals or subtotals. */
  readonly sums: boolean;
}

export interface Layout {
  /** The columns to the right of the places. */
  readonly columns: readonly { readonly index: number; readonly heading: string }[];
  readonly lines: readonly PlacedLine[];
}

const SUMS = /^(grand\s*|sub\s*-?\s*)?(total|totals|jumlah|jml)\b/i;

const isName = (cell: string): boolean => /\p{L}/u.test(cell) && !looksLikeAmount(cell);
const filled = ({ cells }: Line): string[] => cells.filter(Boolean);

/** The line of column numbers that government sheets put under their headings: (1) (2) (3). */
function numbersColumns(line: Line): boolean {
  return filled(line).length > 2 && filled(line).every((cell, index) => fold(cell) === String(index + 1));
}

/** A merged cell is copied once, with blanks after it: "Mengungsi" over "KK" and "Jiwa". */
function headingsOf(header: readonly Line[], width: number): string[] {
  const above: string[] = [];
  return Array.from({ length: width }, (_, index) => {
    const own = header.map(({ cells }) => cells[index] ?? '');
    const highest = own.findIndex(Boolean);
    if (highest < 0) return '';
    above.splice(highest, Infinity, ...own.slice(highest));
    return above.filter(Boolean).join(' ');
  });
}

interface PlaceColumn {
  readonly index: number;
  readonly level: RegionLevel | null;
}

/** Widest first. Without a heading that says so, it is the first column of names. */
function placeColumns(headings: readonly string[], lines: readonly Line[]): PlaceColumn[] {
  const share = (index: number, test: (cell: string) => boolean): number =>
    lines.filter(({ cells }) => test(cells[index] ?? '')).length;
  const named = headings
    .map((heading, index) => ({ index, level: placesHeaded(heading) }))
    .filter(({ index }) => share(index, isName) > share(index, looksLikeAmount));
  const headed = named.filter(({ level }) => level !== null);
  const unheaded = named.filter(({ index }, at) => index === (named[0]?.index ?? 0) + at);
  const rankOf = (level: RegionLevel | 'ANY' | null): number =>
    level === null || level === 'ANY' ? REGION_LEVELS.length : REGION_LEVELS.indexOf(level);
  return (headed.length > 0 ? headed : headings.some(Boolean) ? unheaded.slice(0, 1) : unheaded)
    .sort((one, other) => rankOf(one.level) - rankOf(other.level))
    .map(({ index, level }) => ({ index, level: level === 'ANY' ? null : level }));
}

const TITLES: Partial<Record<RegionLevel, string>> = { DISTRICT: 'Kec.', VILLAGE: 'Desa' };

/** With its title, unless it has one, since a district and its chief village often share a name. */
export function titled(name: string, level: RegionLevel | null): string {
  const title = level && TITLES[level];
  return title && placeKey(`x${name}`) === `x${placeKey(name)}` ? `${title} ${name}` : name;
}

function placed(lines: readonly Line[], columns: readonly PlaceColumn[]): PlacedLine[] {
  // A district is written once, beside its first village.
  const path: string[] = [];
  const last = Math.max(...columns.map(({ index }) => index));
  return lines.map((line) => {
    const sums = line.cells.slice(0, last + 1).some((cell) => SUMS.test(cell));
    const own = columns.map(({ index }) => (line.cells[index] ?? '').replace(/^(\d+|[a-z]|[ivx]+)[.)]\s+/i, ''));
    const names = own.map((name) => (isName(name) ? name : ''));
    const widest = names.findIndex(Boolean);
    if (sums || widest < 0) return { ...line, place: '', level: null, sums };
    path.splice(widest, Infinity, ...Array<string>(Math.max(widest - path.length, 0)).fill(''), ...names.slice(widest));
    const level = columns[names.findLastIndex(Boolean)]?.level ?? null;
    return { ...line, place: path.filter(Boolean).reverse().join(', '), level, sums };
  });
}

/** Null where no row has both a place and an amount. */
export function layoutOf(rows: readonly Row[]): Layout | null {
  const all = rows
    .map(({ number, cells }) => ({ number, cells: cells.map((cell) => oneLine(cell ?? '')) }))
    .filter((line, index) => !(index > 0 && numbersColumns(line)));
  const hasAmount = ({ cells }: Line): boolean => cells.slice(cells.findIndex(isName) + 1).some(looksLikeAmount);
  const isData = (line: Line): boolean => line.cells.some(isName) && hasAmount(line);
  const first = all.findIndex(isData);
  if (first < 0) return null;

  // A title fills one cell. So may the first places, where they have nothing to report.
  const top = all.slice(0, first);
  const isHeader = (line: Line): boolean => filled(line).filter(isName).length > 1;
  const header = top.filter(isHeader);
  const start = header.length > 0 ? top.findLastIndex(isHeader) + 1 : first;
  const repeats = (line: Line): boolean => header.some(({ cells }) => cells.join() === line.cells.join());
  const lines = all.slice(start).filter((line) => !repeats(line));
  const headings = headingsOf(header, Math.max(...all.map(({ cells }) => cells.length)));
  const places = placeColumns(headings, lines);
  if (places.length === 0) return null;
  const lastPlace = Math.max(...places.map(({ index }) => index));
  const columns = headings.map((heading, index) => ({ index, heading })).slice(lastPlace + 1);
  return {
    columns: columns.filter(
      ({ index, heading }) => heading || lines.some(({ cells }) => cells[index]) || header.length === 0,
    ),
    lines: placed(lines, places),
  };
}
