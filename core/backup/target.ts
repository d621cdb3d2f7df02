/** The database that a backup is restored into. */
import { setTimeout as delay } from 'node:timers/promises';
import { escapeIdentifier } from 'pg';
import type { EntityManager } from 'typeorm';
import { appliedMigrations } from '../db/migrate';
import { OperatorError } from '../errors';
import { hubSchemas, quoted, readTables } from './catalog';

/** How many rows a hub may hold and still be unused: its own agency, with the administrator and their tokens. */
const STARTING_ROWS: Readonly<Record<string, number>> = {
  'coordination.agency': 1,
  'coordination.member': 1,
  'coordination.token': Infinity,
  'coordination.credential': 1,
  'core.revision': 1,
  'core.journal_entry': Infinity,
  'core.counter': Infinity,
  'core.hub_key': Infinity,
  'core.idempotency_key': Infinity,
};

/** The sessions of a hub that has just stopped take a moment to end. */
const PATIENCE = { looks: 20, pauseMs: 50 };

/** A running hub would go on from cursors and tokens that it read before the restore. */
export async function requireNoHubRunning(db: EntityManager): Promise<void> {
  for (let look = 0; look < PATIENCE.looks; look++) {
    await db.query('SELECT pg_stat_clear_snapshot()');
    const others = await db.query<unknown[]>(
      `SELECT FROM pg_stat_activity
       WHERE datname = current_database() AND application_name LIKE 'macs-hub%' AND pid <> pg_backend_pid()`,
    );
    if (others.length === 0) return;
    await delay(PATIENCE.pauseMs);
  }
  throw new OperatorError('A hub is running on this database. Stop all its roles first. Nothing was restored.');
}

/** Drops an unused hub's schemas, which may be of a later release than the backup. Refuses a hub that has data. */
export async function clearUnusedHub(db: EntityManager): Promise<void> {
  if ((await appliedMigrations(db)).length === 0) return;
  for (const table of await readTables(db)) {
    const name = `${table.schema}.${table.name}`;
    const allowed = STARTING_ROWS[name] ?? 0;
    await db.query(`LOCK TABLE ${quoted(table)}`);
    if (allowed === Infinity) continue;
    const beyond = await db.query<unknown[]>(`SELECT FROM ${quoted(table)} OFFSET ${allowed} LIMIT 1`);
    if (beyond.length > 0) {
      throw new OperatorError(
        `This hub already has data, in ${name}. Restore into a new --data folder or an empty database. Nothing was restored.`,
      );
    }
  }
  await db.query(`DROP SCHEMA IF EXISTS ${hubSchemas(db).map(escapeIdentifier).join(', ')} CASCADE`);
}
