import 'reflect-metadata';
import { setTimeout as delay } from 'node:timers/promises';
import { DataSource, DefaultNamingStrategy, type MigrationInterface } from 'typeorm';
import { SECOND } from '../clock';
import { messageOf, OperatorError } from '../errors';
import type { Log } from '../log';
import { surviveConnectionErrors } from './connections';
import { Core1797811200000 } from './migrations/1797811200000-core';
import { HubKeys1797811200110 } from './migrations/1797811200110-hub-keys';
import { Stamps1798151452852 } from './migrations/1798151452852-stamps';
import { preparingClient } from './prepared';

export type EntityClass<T = object> = new () => T;

/** The tables of one PostgreSQL schema. */
export interface Storage {
  readonly entities: readonly EntityClass[];
  readonly migrations: readonly (new () => MigrationInterface)[];
}

/** The schema `core`. The entities that map its tables come with the other storages. */
const CORE: Storage = {
  entities: [],
  migrations: [Core1797811200000, HubKeys1797811200110, Stamps1798151452852],
};

class SnakeCase extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

/**
 * A process that hangs or vanishes in a transaction holds up every write to that incident, in every subgraph. This is
 * well within the time that those writes wait, so they go through rather than fail.
 */
const ABANDONED_AFTER = 10 * SECOND;

/** Wrong credentials, or no such database: waiting would not mend these. */
const LASTING = /^(28|3D)/;

export interface DatabaseOptions {
  readonly url: string;
  readonly poolSize: number;
  /** How many of its most used statements to keep prepared. */
  readonly preparedStatements: number;
  readonly log: Log;
  /** Keeps trying, until this aborts, to reach a server that is not up yet. */
  readonly patience?: AbortSignal;
}

function dataSource(
  { url, poolSize, preparedStatements, log }: DatabaseOptions,
  storages: readonly Storage[],
): DataSource {
  const db: DataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'macs-hub',
    entities: storages.flatMap(({ entities }) => entities),
    migrations: storages.flatMap(({ migrations }) => migrations),
    schema: 'core',
    migrationsTableName: 'migration',
    namingStrategy: new SnakeCase(),
    installExtensions: false,
    poolSize,
    connectTimeoutMS: 10 * SECOND,
    extra: {
      Client: preparingClient(preparedStatements),
      pipeline: true,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10 * SECOND,
      idle_in_transaction_session_timeout: ABANDONED_AFTER,
    },
    poolErrorHandler(err: unknown) {
      if (db.isInitialized) log.warn({ err }, 'An idle database connection broke');
    },
  });
  return db;
}

export function migrationsOf(storages: readonly Storage[]): (new () => MigrationInterface)[] {
  return [CORE, ...storages].flatMap(({ migrations }) => migrations);
}

export async function openDatabase(options: DatabaseOptions, storages: readonly Storage[]): Promise<DataSource> {
  const { patience, log } = options;
  surviveConnectionErrors();
  for (;;) {
    try {
      return await dataSource(options, [CORE, ...storages]).initialize();
    } catch (err) {
      if (!patience || patience.aborted || LASTING.test(String((err as { code?: unknown }).code))) {
        throw new OperatorError(`Could not connect to PostgreSQL: ${messageOf(err)}. Check DATABASE_URL.`);
      }
      log.warn({ err }, 'Waiting for PostgreSQL');
      await delay(SECOND / 2);
    }
  }
}
