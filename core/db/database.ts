import 'reflect-metadata';
import { DataSource, DefaultNamingStrategy, type MigrationInterface } from 'typeorm';
import { SECOND } from '../clock';
import { messageOf, OperatorError } from '../errors';
import { JournalEntry } from '../journal/entry';
import type { Log } from '../log';
import { Core1797811200000 } from './migrations/1797811200000-core';

export type EntityClass<T = object> = new () => T;

/** The tables of one PostgreSQL schema. */
export interface Storage {
  readonly entities: readonly EntityClass[];
  readonly migrations: readonly (new () => MigrationInterface)[];
}

const CORE: Storage = { entities: [JournalEntry], migrations: [Core1797811200000] };

class SnakeCase extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

export async function openDatabase(url: string, storages: readonly Storage[], log: Log): Promise<DataSource> {
  const all = [CORE, ...storages];
  const db: DataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'macs-hub',
    entities: all.flatMap(({ entities }) => entities),
    migrations: all.flatMap(({ migrations }) => migrations),
    schema: 'core',
    migrationsTableName: 'migration',
    namingStrategy: new SnakeCase(),
    installExtensions: false,
    poolSize: 20,
    connectTimeoutMS: 10 * SECOND,
    poolErrorHandler(err: unknown) {
      if (db.isInitialized) log.warn({ err }, 'An idle database connection broke');
    },
  });
  try {
    return await db.initialize();
  } catch (error) {
    throw new OperatorError(`Could not connect to PostgreSQL: ${messageOf(error)}. Check DATABASE_URL.`);
  }
}
