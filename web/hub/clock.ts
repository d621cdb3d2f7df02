/** The hub's time, as nearly as this device can tell it. A phone's own clock may be minutes or years out, either way. */
const KEPT_AS = 'macs.clockOffset';

function keptOffset(): number {
  try {
    const kept = Number(localStorage.getItem(KEPT_AS));
    return Number.isFinite(kept) ? kept : 0;
  } catch {
    return 0;
  }
}

/** How far the hub is ahead of the device's clock, which someone may set at any moment. */
let offset = keptOffset();
/** How far it is ahead of the page's stopwatch, which nobody can set but which may stop while the device sleeps. */
let stopwatchOffset = -Infinity;

/** The present by the hub's clock, with or without a link. Use it wherever the console needs the time. */
export function hubNow(): Date {
  // The stopwatch never runs ahead, so where it says later, the device's clock has been put back.
  return new Date(Math.max(Date.now() + offset, performance.now() + stopwatchOffset));
}

/**
 * Takes the time that the hub stated in its answer to a request sent at `askedAt`, by `hubNow`. An estimate that
 * contradicts it becomes that very time: slightly behind the hub, which refuses a time that is ahead.
 */
export function setClockBy(statedAt: Date, askedAt: Date): void {
  const now = hubNow();
  const estimate = (askedAt <= statedAt && statedAt <= now ? now : statedAt).getTime();
  offset = estimate - Date.now();
  stopwatchOffset = estimate - performance.now();
  try {
    localStorage.setItem(KEPT_AS, String(offset));
  } catch {
    // It holds until the page is loaded again.
  }
}

/** A moment that a library has stamped by the device's clock, in milliseconds by the hub's. */
export function onHubClock(stamped: number): number {
  return stamped + offset;
}
