import { MigrationExecutor, type DataSource, type EntityManager } from 'typeorm';
import { OperatorError } from '../errors';

/** Brings the schema up to date, wholly or not at all, and returns the names of the migrations that it ran. */
export function migrate(db: DataSource): Promise<string[]> {
  return db.transaction(async (manager) => {
    await lockSchema(manager);
    return runMigrations(manager);
  });
}

/** Of two processes that would change the schema at once, the second waits here for the first to commit. */
export async function lockSchema(db: EntityManager): Promise<void> {
  await liftTimeouts(db);
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub migrations'))`);
}

/** Upkeep takes as long as the hub is large, so the limits that suit a request are off until the transaction ends. */
export async function liftTimeouts(db: EntityManager): Promise<void> {
  await db.query(
    'SET LOCAL statement_timeout = 0; SET LOCAL lock_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0',
  );
}

/** Runs the migrations that are due, or `only` some of them, in a transaction that has called `lockSchema`. */
export async function runMigrations(db: EntityManager, only?: readonly string[]): Promise<string[]> {
  await db.query('CREATE SCHEMA IF NOT EXISTS core');
  const applied = await appliedMigrations(db);
  const executor = new MigrationExecutor(db.dataSource, db.queryRunner);
  const due = (await executor.getPendingMigrations()).filter(({ name }) => only?.includes(name) ?? true);

  // Waits for any backup that is under way, before taking a lock that the backup or a request would want.
  if (applied.length > 0 && due.length > 0) await db.query('LOCK TABLE core.migration');
  for (const migration of due) await executor.executeMigration(migration);
  return due.map(({ name }) => name);
}

/** The migrations that a database has had, in order; none if it holds no hub. Refuses a schema newer than this code. */
export async function appliedMigrations(db: EntityManager): Promise<string[]> {
  const [{ found }] = await db.query<[{ found: boolean }]>(`SELECT to_regclass('core.migration') IS NOT NULL AS found`);
  const rows = found ? await db.query<{ name: string }[]>('SELECT name FROM core.migration ORDER BY id') : [];
  const applied = rows.map(({ name }) => name);

  const known = knownMigrations(db.dataSource);
  const unknown = applied.filter((name) => !known.includes(name));
  if (unknown.length > 0) {
    throw new OperatorError(
      `This database was written by a newer macs-hub: it has the migration ${unknown.join(', ')}. Upgrade macs-hub.`,
    );
  }
  return applied;
}

export function knownMigrations(db: DataSource): string[] {
  return db.migrations.map((migration) => migration.constructor.name);
}

/** Refuses a database that no hub has ever used, and returns its migrations. */
export async function requireHub(db: DataSource): Promise<string[]> {
  const applied = await appliedMigrations(db.manager);
  if (applied.length === 0) throw new OperatorError('This database holds no hub. Check DATABASE_URL, or --data.');
  return applied;
}

/** For upkeep that reads tables by name, but must not migrate them under a hub of an earlier release. */
export async function requireCurrentSchema(db: DataSource): Promise<void> {
  if ((await requireHub(db)).length < db.migrations.length) {
    throw new OperatorError('This database is from an earlier macs-hub. Run "macs migrate" first.');
  }
}
