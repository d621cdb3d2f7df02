import { MigrationExecutor, type DataSource } from 'typeorm';
import { OperatorError } from '../errors';

/** Brings the schema up to date, wholly or not at all, and returns the names of the migrations that it ran. */
export function migrate(db: DataSource): Promise<string[]> {
  return db.transaction(async (manager) => {
    // Of two processes that start at once, the second waits here and then finds nothing to do.
    await manager.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub migrations'))`);
    await manager.query('CREATE SCHEMA IF NOT EXISTS core');
    const executor = new MigrationExecutor(db, manager.queryRunner);

    const known = new Set(db.migrations.map((migration) => migration.constructor.name));
    const unknown = (await executor.getExecutedMigrations()).map(({ name }) => name).filter((name) => !known.has(name));
    if (unknown.length > 0) {
      throw new OperatorError(
        `This database was written by a newer macs-hub: it has the migration ${unknown.join(', ')}. Upgrade macs-hub.`,
      );
    }
    return (await executor.executePendingMigrations()).map(({ name }) => name);
  });
}
