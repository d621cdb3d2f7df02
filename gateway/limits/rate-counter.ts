import {
  RateLimiterMemory,
  RateLimiterPostgres,
  RateLimiterRedis,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible';
import { SECOND } from '../../core/clock';
import type { Platform } from '../../core/platform';
import { connectRedis } from '../../core/wake-ups/redis';

/** Counts requests by key, a minute at a time. */
export interface RateCounter {
  /** Counts one more. Returns the count so far, and the seconds until it starts again. */
  add(key: string): Promise<{ count: number; resetsIn: number }>;
  close(): void;
}

/** The library only counts here: which limit applies is decided by whoever asks. */
const WINDOW = { points: 2 ** 31 - 1, duration: 60, keyPrefix: 'macs:rate' };

function counterOn(limiter: RateLimiterAbstract, close = (): void => undefined): RateCounter {
  return {
    async add(key) {
      const { consumedPoints, msBeforeNext } = await limiter.consume(key);
      return { count: consumedPoints, resetsIn: Math.max(1, Math.ceil(msBeforeNext / SECOND)) };
    },
    close,
  };
}

/** Where gateways may be several, they count in one place; while that is out of reach, each counts for itself. */
export function openRateCounter({ db, settings, log }: Platform, replicated: boolean): RateCounter {
  const insuranceLimiter = new RateLimiterMemory(WINDOW);
  if (settings.REDIS_URL) {
    const storeClient = connectRedis(settings.REDIS_URL, log, {
      enableOfflineQueue: false,
      commandTimeout: SECOND / 2,
    });
    const limiter = new RateLimiterRedis({ ...WINDOW, storeClient, insuranceLimiter, rejectIfRedisNotReady: true });
    return counterOn(limiter, () => storeClient.disconnect());
  }
  if (!replicated) return counterOn(insuranceLimiter);
  const table = { schemaName: 'core', tableName: 'rate_limit', tableCreated: true };
  return counterOn(
    new RateLimiterPostgres({ ...WINDOW, ...table, storeClient: db, storeType: 'typeorm', insuranceLimiter }),
  );
}
