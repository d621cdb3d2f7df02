import type { DataSource } from 'typeorm';
import { AnswerCache } from '../core/answer-cache';
import type { Clock } from '../core/clock';
import { openDatabase } from '../core/db/database';
import { migrate } from '../core/db/migrate';
import type { Log } from '../core/log';
import { Metrics } from '../core/metrics';
import type { Platform } from '../core/platform';
import { startEmbeddedPostgres } from '../core/postgres/embedded';
import type { Settings } from '../core/settings';
import { Threads } from '../core/threads/threads';
import { postgresQueues, redisQueues } from '../core/wake-ups/queues';
import { postgresSignals, redisSignals } from '../core/wake-ups/signals';
import { authenticate } from '../domain/access/authentication';
import { STORAGES, SUBGRAPHS } from './subgraphs';
import type { Teardown } from './teardown';

export interface PlatformOptions {
  readonly settings: Settings;
  readonly log: Log;
  /** Where the embedded PostgreSQL keeps its data, unless `DATABASE_URL` names an outside one. */
  readonly data: { readonly directory: string; readonly durable: boolean };
  readonly clock?: Clock;
  /** Waits for an outside PostgreSQL that is not up yet, until this aborts. */
  readonly patience?: AbortSignal;
}

export async function openStorage(
  { settings, log, data, patience }: PlatformOptions,
  teardown: Teardown,
): Promise<{ db: DataSource; url: string }> {
  let url = settings.DATABASE_URL;
  if (url === undefined) {
    const embedded = await startEmbeddedPostgres(data.directory, {
      durable: data.durable,
      programs: settings.MACS_POSTGRES_PROGRAMS,
      log,
    });
    teardown.add(() => embedded.stop());
    url = embedded.url;
  }
  const { MACS_DATABASE_POOL: poolSize, MACS_PREPARED_STATEMENTS: preparedStatements } = settings;
  const db = await openDatabase({ url, poolSize, preparedStatements, log, patience }, STORAGES);
  teardown.add(() => db.destroy());
  return { db, url };
}

/** The database, migrated, with queues and signals on Redis if there is one and on PostgreSQL if not. */
export async function openPlatform(options: PlatformOptions, teardown: Teardown): Promise<Platform> {
  const { settings, log, clock = () => new Date() } = options;
  const { db, url } = await openStorage(options, teardown);
  const migrations = await migrate(db);
  if (migrations.length > 0) log.info({ migrations }, 'Migrated the database');

  const { REDIS_URL: redis } = settings;
  const signals = redis ? redisSignals(redis, log) : postgresSignals(url, db, log);
  teardown.add(() => signals.close());
  const queues = redis ? redisQueues(redis, log) : postgresQueues(url, log);
  teardown.add(() => queues.close());
  const threads = new Threads({
    threads: settings.MACS_PRINT_THREADS,
    waiting: settings.MACS_PRINT_QUEUE,
    seconds: settings.MACS_PRINT_SECONDS,
  });
  teardown.add(() => threads.close());
  const reactors = SUBGRAPHS.flatMap(({ reactor }) => reactor ?? []);
  return {
    authenticate: (authorization) => authenticate({ db, clock }, authorization),
    reactors,
    db,
    queues,
    signals,
    threads,
    clock,
    log,
    settings,
    cache: new AnswerCache(),
    metrics: new Metrics(),
  };
}
