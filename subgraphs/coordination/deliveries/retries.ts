import { DAY, MINUTE, SECOND, shifted } from '../../../core/clock';
import type { Outcome } from '../../../core/net/outcome';
import type { Delivery } from './delivery';

const FIRST_PAUSE = 5 * SECOND;
const LONGEST_PAUSE = 5 * MINUTE;

/** A mistaken Retry-After must not silence a destination for good. */
const LONGEST_PAUSE_ASKED_FOR = DAY;

const REFUSALS_BEFORE_SETTING_ASIDE = 5;

/** Doubles with each failure, less up to a quarter by `chance` (0 to 1), so that a host's retries do not come together. */
export function pauseAfter(failures: number, chance: number): number {
  const full = Math.min(FIRST_PAUSE * 2 ** (failures - 1), LONGEST_PAUSE);
  return Math.max(FIRST_PAUSE, full * (1 - chance / 4));
}

/** What an attempt changes in its delivery. An outage is waited out for ever: only refusals set a report aside. */
export function afterAttempt(
  delivery: Pick<Delivery, 'kind' | 'state' | 'attempts' | 'refusals'>,
  { result, failure, retryAfter = 0 }: Outcome,
  now: Date,
  chance: number,
): Partial<Delivery> {
  const attempts = delivery.attempts + 1;
  const tried = { attempts, lastAttemptAt: now, nextAttemptAt: null };
  if (result === 'DELIVERED') return { ...tried, state: 'DELIVERED', deliveredAt: now };
  if (delivery.state !== 'WAITING') return tried;

  const refusals = delivery.refusals + (result === 'REFUSED' ? 1 : 0);
  const failed = { ...tried, refusals, failure };
  if (delivery.kind === 'TEST' || refusals >= REFUSALS_BEFORE_SETTING_ASIDE) return { ...failed, state: 'SET_ASIDE' };
  if (result === 'GONE') return failed;

  // A receiver that refuses is up again, however long it was down.
  const pause = pauseAfter(result === 'REFUSED' ? refusals : attempts, chance);
  return { ...failed, nextAttemptAt: shifted(now, Math.max(pause, Math.min(retryAfter, LONGEST_PAUSE_ASKED_FOR))) };
}
