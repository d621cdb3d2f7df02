import { Decimal } from 'decimal.js';
import { type Cell, fold, oneLine } from './cells';
import { type DateOrder, parseTime, type WrittenTime } from './dates';
import { type DecimalMark, parseNumber } from './numbers';
import { BadCell } from './problems';

/** How a file writes what could be read in two ways. Null where it gives no sign. */
export interface Conventions {
  decimalMark: DecimalMark | null;
  dateOrder: DateOrder | null;
}

/** What a layout expects of one column. `T` includes null unless the column is required. */
export interface Column<T> {
  /** The headings that it goes by, the preferred one first. Case, spaces and punctuation make no difference. */
  headings: readonly string[];
  /** What its cells can show about the file's conventions. A `small` number never reaches 1,000. */
  holds: 'text' | 'time' | 'count' | 'small' | 'amount';
  required: boolean;
  /** A unit that may be typed beside the number. */
  unit?: RegExp;
  /** Reads a cell that is not blank, or throws a `BadCell`. */
  read: (cell: Cell, conventions: Conventions) => T;
}

export type Columns = Readonly<Record<string, Column<unknown>>>;

export const MAX_NAME_LENGTH = 200;
const MAX_TEXT_LENGTH = 20_000;
const MAX_COUNT = 100_000_000;
const MONEY_DIGITS = 18;
const MONEY_PLACES = 4;

/** A workbook's sums can be out by this much, without anybody having typed it. */
const FLOAT_NOISE = 1e-6;

/** What a workbook keeps, so that a measure is the same there as in the CSV file that it was made from. */
const MEASURE_DIGITS = 15;

/** The same column, which the header must have and every row must fill. */
export function required<T>(column: Column<T | null>): Column<T> {
  // `read` itself never gives null: that stands for a blank, which is now refused.
  return { ...column, required: true } as Column<T>;
}

/** A name or a code, on one line. */
export function name(headings: readonly string[]): Column<string | null> {
  return optional(headings, 'text', (cell) => upTo(MAX_NAME_LENGTH, oneLine(cell)));
}

export function prose(headings: readonly string[]): Column<string | null> {
  return optional(headings, 'text', (cell) => upTo(MAX_TEXT_LENGTH, String(cell)));
}

/** Text that `find` must know. `expected` ends the sentence "It is not …". */
export function known<T>(
  headings: readonly string[],
  expected: string,
  find: (text: string) => T | null | undefined,
): Column<T | null> {
  return optional(headings, 'text', (cell) => {
    const found = find(upTo(MAX_NAME_LENGTH, oneLine(cell)));
    if (found === null || found === undefined) throw new BadCell(`is not ${expected}.`);
    return found;
  });
}

/** Looks a word up in a table, whatever its case and punctuation. */
export function among<T>(meanings: Readonly<Record<string, T>>): (text: string) => T | undefined {
  const folded = new Map(Object.entries(meanings).map(([word, meaning]) => [fold(word), meaning]));
  return (text) => folded.get(fold(text));
}

export function time(headings: readonly string[]): Column<WrittenTime | null> {
  return optional(headings, 'time', (cell, { dateOrder, decimalMark }) => parseTime(cell, dateOrder, decimalMark));
}

/** A number of people or things. */
export function count(headings: readonly string[], unit?: RegExp): Column<number | null> {
  const read: Column<number>['read'] = (cell, { decimalMark }) => {
    const value = between(0, MAX_COUNT, parseNumber(cell, decimalMark));
    if (!value.isInteger()) throw new BadCell('is not a whole number.');
    return value.toNumber();
  };
  return optional(headings, 'count', read, unit);
}

/** A number that may have a fraction: a size, a percentage, a coordinate. */
export function measure(
  headings: readonly string[],
  { min = 0, max = Number.MAX_SAFE_INTEGER, unit }: { min?: number; max?: number; unit?: RegExp },
): Column<number | null> {
  const read: Column<number>['read'] = (cell, { decimalMark }) =>
    between(min, max, parseNumber(cell, decimalMark)).toSignificantDigits(MEASURE_DIGITS).toNumber();
  return optional(headings, Math.max(-min, max) < 1000 ? 'small' : 'amount', read, unit);
}

/** An exact amount, as a decimal string without an exponent or trailing zeros. */
export function money(headings: readonly string[], unit?: RegExp): Column<string | null> {
  const read: Column<string>['read'] = (cell, { decimalMark }) => {
    const value = between(0, Infinity, parseNumber(cell, decimalMark));
    const rounded = value.toDecimalPlaces(MONEY_PLACES);
    const tolerance = typeof cell === 'number' ? FLOAT_NOISE : 0;
    if (value.minus(rounded).abs().greaterThan(tolerance)) {
      throw new BadCell(`has more than ${MONEY_PLACES} decimal places.`);
    }
    if (rounded.greaterThanOrEqualTo(Decimal.pow(10, MONEY_DIGITS))) {
      throw new BadCell(`has more than ${MONEY_DIGITS} digits before the decimal mark.`);
    }
    return rounded.toFixed();
  };
  return optional(headings, 'amount', read, unit);
}

function optional<T>(
  headings: readonly string[],
  holds: Column<T>['holds'],
  read: Column<T>['read'],
  unit?: RegExp,
): Column<T | null> {
  return { headings, holds, required: false, unit, read };
}

function upTo(length: number, text: string): string {
  if (text.length > length) throw new BadCell(`is longer than ${length.toLocaleString('en')} characters.`);
  return text;
}

function between(min: number, max: number, value: Decimal): Decimal {
  if (value.lessThan(min)) throw new BadCell(min === 0 ? 'is negative.' : `is less than ${min}.`);
  if (value.greaterThan(max)) throw new BadCell(`is more than ${max.toLocaleString('en')}.`);
  return value;
}
