import type { DataSource } from 'typeorm';
import type { Clock } from './clock';
import type { Log } from './log';
import type { Metrics } from './metrics';
import type { Settings } from './settings';
import type { Queues } from './wake-ups/queues';
import type { Signals } from './wake-ups/signals';

/** What every role runs on. */
export interface Platform {
  readonly db: DataSource;
  readonly queues: Queues;
  readonly signals: Signals;
  readonly clock: Clock;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly settings: Settings;
}
