/** When each entry was really counted, where the hub's clock has been put back. */
import { HOUR } from '../../../core/clock';
import { groupBy } from '../../../core/collections';

export interface Stamps {
  readonly asOf: Date;
  /** What the hub's clock said when it arrived. Unlike the incident's stamps, this can run backwards. */
  readonly receivedAt: Date | null;
}

/** How long before the clock was put back a count of unknown time is taken to have been made, at most. */
const PRESUMED_AGE = HOUR;

/**
 * No count was made after it arrived, nor after a later one did. One that says so was dated by a clock that has since
 * been put back. It keeps its place after the counts that came before it, and gives way to those made since. So a clock
 * that was a day fast leaves no figure that wins for a day.
 *
 * `entries` are in order of arrival, and so are the times returned.
 */
export function countedTimes(entries: readonly Stamps[]): number[] {
  const times = entries.map(({ asOf, receivedAt }) => Math.min(asOf.getTime(), receivedAt?.getTime() ?? Infinity));
  const misdated: { index: number; time: number; limit: number; setbacksSince: number }[] = [];
  let [limit, next, setbacksSince] = [Infinity, Infinity, 0];
  for (const [index, time] of [...times.entries()].reverse()) {
    const received = entries[index]?.receivedAt?.getTime();
    if (received !== undefined && received > next) setbacksSince++;
    if (time > limit) misdated.unshift({ index, time, limit, setbacksSince });
    next = received ?? next;
    limit = Math.min(limit, next);
  }

  for (const [putBackTo, group] of groupBy(misdated, (each) => each.limit)) {
    const inOrder = group.toSorted((one, other) => other.setbacksSince - one.setbacksSince || one.time - other.time);
    const moments = [...groupBy(inOrder, (each) => `${each.setbacksSince} ${each.time}`).values()];
    const setback = (inOrder.at(-1)?.time ?? putBackTo) - putBackTo;
    const before = times.slice(0, group[0].index).reduce((latest, time) => Math.max(latest, time), -Infinity);
    const likely = Math.max(before + 1, putBackTo - Math.min(setback, PRESUMED_AGE));
    // A millisecond apart, to keep their order among themselves.
    const first = Math.min(likely, putBackTo - moments.length);
    for (const [rank, alike] of moments.entries()) for (const { index } of alike) times[index] = first + rank;
  }
  return times;
}
