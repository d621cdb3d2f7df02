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
export interface Tally {
  /** Counts one more. Returns the count so far, and the seconds until it starts again. */
  add(key: string): Promise<{ count: number; resetsIn: number }>;
  close(): void;
}

/** The library only counts here: which limit applies is decided by whoever asks. */
const WINDOW = { points: 2 ** 31 - 1, duration: 60, keyPrefix: 'macs:rate' };

function tallyOn(limiter: RateLimiterAbstract, close = (): void => undefined): Tally {
  return {
    async add(key) {
      const { consumedPoints, msBeforeNext } = await limiter.consume(key);
      return { count: consumedPoints, resetsIn: Math.max(1, Math.ceil(msBeforeNext / SECOND)) };
    },
    close,
  };
}

/** Where gateways may be several, they count in one place; while that is out of reach, each counts for itself. */
export function openTally({ db, settings, log }: Platform, replicated: boolean): Tally {
  const insuranceLimiter = new RateLimiterMemory(WINDOW);
  if (settings.REDIS_URL) {
    const storeClient = connectRedis(settings.REDIS_URL, log, {
      enableOfflineQueue: false,
      commandTimeout: SECOND / 2,
    });
    const limiter = new RateLimiterRedis({ ...WINDOW, storeClient, insuranceLimiter, rejectIfRedisNotReady: true });
    return tallyOn(limiter, () => storeClient.disconnect());
  }
  if (!replicated) return tallyOn(insuranceLimiter);
  const table = { schemaName: 'core', tableName: 'rate_limit', tableCreated: true };
  return tallyOn(
    new RateLimiterPostgres({ ...WINDOW, ...table, storeClient: db, storeType: 'typeorm', insuranceLimiter }),
  );
}
