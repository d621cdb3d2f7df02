/** Calendar days in an incident's zone. */
import { DateTime } from 'luxon';

/** The day of a moment, or the one some days later, as YYYY-MM-DD. */
export function dayOf(moment: Date, zone: string, daysLater = 0): string {
  return DateTime.fromJSDate(moment, { zone }).plus({ days: daysLater }).toFormat('yyyy-MM-dd');
}

/** The part of a stretch of time that falls in one day. Lengths are in milliseconds. */
export interface PartOfDay {
  readonly from: Date;
  readonly length: number;
  /** Not 24 hours where the clocks change. */
  readonly dayLength: number;
}

/** Cuts a stretch of time at each midnight. */
export function byDay(from: Date, to: Date, zone: string): PartOfDay[] {
  const parts: PartOfDay[] = [];
  for (let start = from.getTime(); start < to.getTime();) {
    const local = DateTime.fromMillis(start, { zone });
    const midnight = local.endOf('day').toMillis() + 1;
    const dayLength = midnight - local.startOf('day').toMillis();
    parts.push({ from: new Date(start), length: Math.min(midnight, to.getTime()) - start, dayLength });
    start = midnight;
  }
  return parts;
}
