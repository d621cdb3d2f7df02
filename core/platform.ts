import type { DataSource } from 'typeorm';
import type { AnswerCache } from './answer-cache';
import type { Actor } from './auth/actor';
import type { Clock } from './clock';
import type { JournalConsumer } from './journal/offsets';
import type { Log } from './log';
import type { Metrics } from './metrics';
import type { Settings } from './settings';
import type { Threads } from './threads/threads';
import type { Queues } from './wake-ups/queues';
import type { Signals } from './wake-ups/signals';

/** What every role runs on. */
export interface Platform {
  readonly db: DataSource;
  readonly queues: Queues;
  readonly signals: Signals;
  readonly threads: Threads;
  readonly cache: AnswerCache;
  /** Who sent this `Authorization` value. */
  readonly authenticate: (authorization: unknown) => Promise<Actor>;
  readonly clock: Clock;
  readonly log: Log;
  readonly metrics: Metrics;
  /** Every subgraph's, wherever it runs: a change must note which of them owe it a reaction. */
  readonly reactors: readonly JournalConsumer[];
  readonly settings: Settings;
}
