/** Finds the headings, the places and the rows in a block of cells that was copied from a spreadsheet. */
import { REGION_LEVELS, type RegionLevel } from '../../domain/regions/indonesia';
import { placeKey } from '../../domain/regions/typed-place';
import { fold, oneLine, type Row } from '../tables/cells';
import { looksLikeAmount } from './amounts';
import { isHeading, isSerialHeading, placesHeaded } from './headings';

export interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface PlacedLine extends Line {
  /** With the regions around it, narrowest first. Empty where the row names no place. */
  readonly place: string;
  /** What its column's heading says that it is. */
  readonly level: RegionLevel | null;
  /** Labelled as a row of totals or subtotals. */
  readonly sums: boolean;
}

export interface LayoutColumn {
  readonly index: number;
  readonly heading: string;
  readonly afterPlaces: boolean;
}

export interface Layout {
  /** All but those of places, serial numbers and codes. */
  readonly columns: readonly LayoutColumn[];
  readonly lines: readonly PlacedLine[];
}

const SUMS = /^(grand\s*|sub\s*-?\s*)?(totals?|ju?ml[ah]*|keseluruhan|seluruhnya)\b/i;
const DATE = /^\d{1,4}[/-]\d{1,2}[/-]\d{1,4}\b/;

const isName = (cell: string): boolean => /\p{L}/u.test(cell) && !looksLikeAmount(cell);
const filled = ({ cells }: Line): string[] => cells.filter(Boolean);
/** "J U M L A H" too. */
const labelsSums = (cell: string): boolean => SUMS.test(cell) || SUMS.test(fold(cell));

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

/**
 * Widest first. A heading as vague as "Lokasi" counts only beside the other places: further on, it is a remark. Without
 * any heading that says so, it is the first column of names.
 */
function placeColumns(headings: readonly string[], lines: readonly Line[]): PlaceColumn[] {
  const share = (index: number, test: (cell: string) => boolean): number =>
    lines.filter(({ cells }) => test(cells[index] ?? '')).length;
  const named = headings
    .map((heading, index) => ({ index, level: placesHeaded(heading) }))
    .filter(({ index }) => share(index, isName) > share(index, looksLikeAmount));
  const first = named.find(({ level }) => level !== null && level !== 'ANY') ?? named[0];
  const adjoins = (index: number): boolean => {
    const [from, to] = [Math.min(index, first?.index ?? 0), Math.max(index, first?.index ?? 0)];
    const between = [...headings.entries()].slice(from, to);
    return between.every(([at, heading]) => isSerialHeading(heading) || named.some((each) => each.index === at));
  };
  const headed = named.filter(({ index, level }) => level !== null && (level !== 'ANY' || adjoins(index)));
  const unheaded = headings.some(Boolean) ? named.slice(0, 1) : named.filter(({ index }) => adjoins(index));
  const rankOf = (level: RegionLevel | 'ANY' | null): number =>
    level === null || level === 'ANY' ? REGION_LEVELS.length : REGION_LEVELS.indexOf(level);
  return (headed.length > 0 ? headed : unheaded)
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
    const sums = line.cells.slice(0, last + 1).some(labelsSums);
    const own = columns.map(({ index }) => (line.cells[index] ?? '').replace(/^(\d+|[a-z]|[ivx]+)[.)]\s+/i, ''));
    const names = own.map((name) => (isName(name) ? name : ''));
    const [widest, narrowest] = [names.findIndex(Boolean), names.findLastIndex(Boolean)];
    if (sums || widest < 0) return { ...line, place: '', level: null, sums };
    for (let at = widest; at < names.length; at++) path[at] = names[at] ?? '';
    const parts = path.map((name, at) => (name && at < narrowest ? titled(name, columns[at]?.level ?? null) : name));
    return {
      ...line,
      place: parts.filter(Boolean).reverse().join(', '),
      level: columns[narrowest]?.level ?? null,
      sums,
    };
  });
}

/** The lines above the first amounts that head columns. A title fills one cell, and a mistyped first row names a region. */
function headerIn(top: readonly Line[], isRegion: (cell: string) => boolean): Line[] {
  const header: Line[] = [];
  for (const line of top) {
    const cells = filled(line).filter((cell) => isName(cell) || DATE.test(cell));
    const known = cells.some((cell) => isHeading(cell) || DATE.test(cell));
    if (cells.length > 1 && (known || (header.length === 0 && !cells.some(isRegion)))) header.push(line);
  }
  return header;
}

/** Null where no row has both a place and an amount. */
export function layoutOf(rows: readonly Row[], isRegion: (cell: string) => boolean): Layout | null {
  const all: Line[] = rows
    .map(({ number, cells }) => ({ number, cells: cells.map((cell) => oneLine(cell ?? '')) }))
    .filter((line, index) => !(index > 0 && numbersColumns(line)));
  const isData = ({ cells }: Line): boolean =>
    cells.some(isName) && cells.some(looksLikeAmount) && !cells.some(isSerialHeading);
  const first = all.findIndex(isData);
  if (first < 0) return null;

  const top = all.slice(0, first);
  const header = headerIn(top, isRegion);
  const isTitle = (line: Line): boolean => header.length === 0 && top.includes(line) && !filled(line).some(isRegion);
  const repeats = (line: Line): boolean => header.some(({ cells }) => cells.join() === line.cells.join());
  const lines = all.filter((line) => line.number > (header.at(-1)?.number ?? 0) && !isTitle(line) && !repeats(line));
  const headings = headingsOf(header, Math.max(...all.map(({ cells }) => cells.length)));
  const places = placeColumns(headings, lines);
  if (places.length === 0) return null;

  const firstPlace = Math.min(...places.map(({ index }) => index));
  const columns = headings
    .map((heading, index) => ({ index, heading, afterPlaces: index > firstPlace }))
    .filter(({ index, heading }) => !places.some((each) => each.index === index) && !isSerialHeading(heading))
    .filter(({ index, heading, afterPlaces }) => {
      if (heading || (afterPlaces && header.length === 0)) return true;
      const cells = lines.flatMap((line) => line.cells[index] || []);
      const countsUp = cells.every((cell, at) => at === 0 || parseInt(cell) === parseInt(cells[at - 1] ?? '') + 1);
      return afterPlaces ? cells.length > 0 : !countsUp;
    });
  return columns.length > 0 ? { columns, lines: placed(lines, places) } : null;
}
