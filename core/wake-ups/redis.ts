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
