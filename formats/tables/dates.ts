import { DateTime, FixedOffsetZone } from 'luxon';
import type { Cell } from './cells';
import { type DateOrder, orderShownByDay, parseDay } from './days';
import { type DecimalMark, parseNumber } from './numbers';
import { BadCell } from './problems';

export type { DateOrder } from './days';

/** A date, and perhaps a time, as a cell gives it. */
export interface WrittenTime {
  /** In UTC where the cell names no zone. */
  clock: DateTime<true>;
  hasZone: boolean;
}

const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|senin|selasa|rabu|kamis|jum'?at|sabtu|minggu|ahad)[., ]+/;
const TIME =
  /(?:t|[, ]+(?:pukul |at )?)(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?([a-z]*(?:[+-][\d:]+)?)$/;
const OFFSET = /^(?:utc|gmt)?([+-])(\d{1,2}):?([0-5]\d)?$/;

/** Hours ahead of UTC. Other abbreviations are left out, because most stand for more than one zone. */
const ZONE_NAMES = new Map(Object.entries({ z: 0, utc: 0, gmt: 0, wib: 7, wita: 8, wit: 9 }));

/** The counts that stand for a time. Their ranges lie far apart, and leave out a bare year or a row number. */
const COUNTS = [
  {
    from: 1e4,
    below: 1e5,
    hasZone: false,
    toMillis: (serial: number) => Math.round((serial - 25_569) * 86_400) * 1000,
  },
  { from: 1e9, below: 1e10, hasZone: true, toMillis: (seconds: number) => Math.round(seconds * 1000) },
  { from: 1e11, below: 1e14, hasZone: true, toMillis: Math.round },
];

/** What Excel leaves of epoch milliseconds when it saves them as CSV: right only to within some hours. */
const ROUNDED_BY_EXCEL = /^\d([.,]\d{1,5})?e\+?(09|9|1\d)$/;

const FIRST_YEAR = 1900;
const MAX_LENGTH = 64;

/** Reads ISO 8601, a date in digits or words with an optional time, a spreadsheet's serial, or an epoch time. */
export function parseTime(cell: Cell, order: DateOrder | null, mark: DecimalMark | null): WrittenTime {
  const text = normalise(cell);
  if (ROUNDED_BY_EXCEL.test(text)) {
    throw new BadCell('is a time that a spreadsheet has rounded. Use the file as it was exported.');
  }
  const time = fromCalendar(text, order) ?? fromCount(cell, mark);
  if (!time) throw new BadCell('is not a date.');
  if (time.clock.year < FIRST_YEAR) throw new BadCell(`is before ${FIRST_YEAR}.`);
  return time;
}

/** Whether this cell proves that its file puts the day or the month first. */
export function orderShownBy(cell: Cell): DateOrder | null {
  return orderShownByDay(normalise(cell).replace(TIME, ''));
}

/** The time on the clocks of a zone. One that was written without a zone is taken to be in this one. */
export function inZone({ clock, hasZone }: WrittenTime, zone: string): DateTime {
  return clock.setZone(zone, { keepLocalTime: !hasZone });
}

function normalise(cell: Cell): string {
  const text = String(cell);
  return text.length > MAX_LENGTH ? '' : text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
}

function fromCalendar(text: string, order: DateOrder | null): WrittenTime | null {
  const day = parseDay(text.replace(TIME, ''), order);
  if (!day) return null;
  const [, hours = '0', minute = '0', second = '0', fraction = '', half, zone = ''] = TIME.exec(text) ?? [];
  const offset = zone ? offsetOf(zone) : 0;
  if (offset === null) throw new BadCell('names an unknown time zone. Give its offset, like +07:00.');
  if (half && Number(hours) > 12) return null;

  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const millisecond = Number(fraction.padEnd(3, '0').slice(0, 3));
  const clock = DateTime.fromObject(
    { ...day, hour, minute: Number(minute), second: Number(second), millisecond },
    { zone: FixedOffsetZone.instance(offset) },
  );
  return clock.isValid ? { clock, hasZone: zone !== '' } : null;
}

/** In minutes. */
function offsetOf(zone: string): number | null {
  const named = ZONE_NAMES.get(zone);
  if (named !== undefined) return named * 60;
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? [];
  if (!sign || Number(hours) > 14) return null;
  return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

function fromCount(cell: Cell, mark: DecimalMark | null): WrittenTime | null {
  const value = numberIn(cell, mark);
  const count = COUNTS.find(({ from, below }) => value >= from && value < below);
  if (!count) return null;
  const clock = DateTime.fromMillis(count.toMillis(value), { zone: 'utc' });
  return clock.isValid ? { clock, hasZone: count.hasZone } : null;
}

function numberIn(cell: Cell, mark: DecimalMark | null): number {
  try {
    return parseNumber(cell, mark).toNumber();
  } catch (error) {
    if (error instanceof BadCell) return NaN;
    throw error;
  }
}
