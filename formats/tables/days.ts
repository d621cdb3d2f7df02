import { BadCell } from './problems';

export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

export interface Day {
  year: number;
  month: number;
  day: number;
}

/** In English and Indonesian, old spellings too. Any beginning of three letters or more names the month. */
const MONTHS = [
  ['january', 'januari'],
  ['february', 'februari', 'pebruari'],
  ['march', 'maret', 'mrt'],
  ['april'],
  ['may', 'mei'],
  ['june', 'juni'],
  ['july', 'juli'],
  ['august', 'agustus', 'agt', 'agst', 'ags'],
  ['september'],
  ['october', 'oktober'],
  ['november', 'nopember'],
  ['december', 'desember'],
];

const YEAR_FIRST = /^(\d{4}) (\d{1,2}|[a-z]{3,}) (\d{1,2})$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2}|[a-z]{3,}) (\d{1,2}|[a-z]{3,}) (\d{4}|\d\d)$/;

/** As in POSIX, a two-digit year from this one on is in the 1900s. */
const PIVOT_YEAR = 69;

/** The day that lower-case text names, which may not be in the calendar. Null if it has not the shape of a date. */
export function parseDay(text: string, order: DateOrder | null): Day | null {
  const words = wordsOf(text);
  if (YEAR_FIRST.test(words)) {
    const [year = '', month = '', day = ''] = words.replace(YEAR_FIRST, '$1$4 $2$5 $3$6').split(' ');
    return dayOf(year, month, day);
  }
  const [, first, second, year] = YEAR_LAST.exec(words) ?? [];
  if (!first || !second || !year) return null;

  const isName = (word: string): boolean => /^[a-z]/.test(word);
  if (isName(first) || isName(second)) return isName(first) ? dayOf(year, first, second) : dayOf(year, second, first);
  const [a, b] = [Number(first), Number(second)];
  if (order === null && a !== b && Math.min(a, b) >= 1 && Math.max(a, b) <= 12) {
    throw new BadCell('could have the day or the month first. Write it as year-month-day, like 2024-01-31.');
  }
  return (order ?? orderShownByDay(text)) === 'MONTH_FIRST' ? dayOf(year, first, second) : dayOf(year, second, first);
}

/** The order that a day proves by having a number over 12. */
export function orderShownByDay(text: string): DateOrder | null {
  const [, first, second] = (YEAR_LAST.exec(wordsOf(text)) ?? []).map(Number);
  if (!first || !second) return null;
  if (first > 12 && second <= 12) return 'DAY_FIRST';
  return second > 12 && first <= 12 ? 'MONTH_FIRST' : null;
}

function wordsOf(text: string): string {
  return text
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .replace(/[\s,./-]+/g, ' ')
    .trim();
}

function dayOf(year: string, month: string, day: string): Day | null {
  const century = Number(year) >= PIVOT_YEAR ? 1900 : 2000;
  const named = MONTHS.findIndex((names) => names.some((name) => name.startsWith(month))) + 1;
  const parts = {
    year: Number(year) + (year.length === 2 ? century : 0),
    month: named || Number(month),
    day: Number(day),
  };
  return Object.values(parts).some(Number.isNaN) ? null : parts;
}
