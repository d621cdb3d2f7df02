import { Redis, type RedisOptions } from 'ioredis';
import { SECOND } from '../clock';
import type { Log } from '../log';

/** A connection that outlasts any outage, as BullMQ's workers require. */
export function connectRedis(url: string, log: Log, options: RedisOptions = {}): Redis {
  const retryStrategy = (attempt: number): number => Math.min(attempt * 100, SECOND);
  return new Redis(url, { maxRetriesPerRequest: null, keepAlive: 10 * SECOND, retryStrategy, ...options }).on(
    'error',
    (err) => log.warn({ err }, 'Redis is out of reach'),
  );
}

/** How many beats, a second apart, may pass with a ping unanswered. Counted, since this process may be the slow one. */
const MISSED_BEATS = 2;

/** Whether Redis answers. One that hangs, or whose machine has lost power, leaves the connection looking sound. */
export function watchRedisHealth(redis: Redis, log: Log): { isUp: () => boolean; stop: () => void } {
  let missed: number | null = null;
  const answered = (): void => void (missed = null);
  const beat = setInterval(() => {
    if (missed === null) {
      missed = 0;
      redis.ping().then(answered, answered);
    } else if (++missed >= MISSED_BEATS) {
      log.warn({}, 'Redis does not answer');
    }
  }, SECOND);
  return { isUp: () => redis.status === 'ready' && (missed ?? 0) < MISSED_BEATS, stop: () => clearInterval(beat) };
}
