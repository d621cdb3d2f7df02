import { readTables } from '../../core/backup/catalog';
import { knownMigrations, migrate, requireCurrentSchema } from '../../core/db/migrate';
import { inSnapshot } from '../../core/db/snapshot';
import { emptyDatabase, runSql } from '../support/database';
import { eventually } from '../support/wait';
import { LATER, laterRelease, withDb } from './storage';

let migrated: string;

beforeAll(async () => {
  migrated = await emptyDatabase();
  await withDb(migrated, migrate);
});

test('migrations from empty match the entities: columns, types, nullability, primary keys and identities', () =>
  withDb(migrated, async (db) => {
    const declared: Record<string, object> = {};
    const found: Record<string, object> = {};
    for (const { tablePath, columns } of db.entityMetadatas) {
      for (const column of columns) {
        const [{ type }] = await db.query('SELECT $1::regtype::text AS type', [
          db.driver.normalizeType(column) + (column.isArray ? '[]' : ''),
        ]);
        const { isNullable: nullable, isPrimary: primary, generationStrategy } = column;
        const identity = generationStrategy === 'identity';
        declared[`${tablePath}.${column.databaseName}`] = { type, nullable, primary, identity };
      }
      const actual = await db.query(
        `SELECT attname AS name, atttypid::regtype::text AS type, NOT attnotnull AS nullable,
                attidentity <> '' AS identity,
                EXISTS (SELECT FROM pg_index WHERE indrelid = attrelid AND indisprimary AND attnum = ANY(indkey)) AS primary
         FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped`,
        [tablePath],
      );
      for (const { name, ...column } of actual) found[`${tablePath}.${name}`] = column;
    }

    expect(declared).toHaveProperty(['coordination.member.email']);
    expect(found).toEqual(declared);
  }));

test('a backup covers every logged table that the migrations make', () =>
  withDb(migrated, async (db) => {
    const made = await db.query(
      `SELECT oid::regclass::text AS name FROM pg_class WHERE relkind = 'r' AND relpersistence = 'p'
       AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema')`,
    );
    const covered = (await readTables(db.manager)).map(({ schema, name }) => `${schema}.${name}`);

    expect([...covered, 'core.migration'].sort()).toEqual(made.map(({ name }: { name: string }) => name).sort());
  }));

test('of several that migrate at once, one does it all and the others find nothing to do', async () => {
  const url = await emptyDatabase();
  const all = await withDb(url, async (db) => knownMigrations(db));

  const ran = await Promise.all([1, 2, 3].map(() => withDb(url, migrate)));

  expect(ran.map((names) => names.length).sort()).toEqual([0, 0, all.length]);
  expect(await runSql(url, 'SELECT name FROM core.migration')).toHaveLength(all.length);
});

test('a migration that fails leaves nothing, of itself or of those before it', async () => {
  const url = await emptyDatabase();

  await expect(withDb(url, migrate, laterRelease('SELECT 1 / 0'))).rejects.toThrow('division by zero');

  expect(await runSql(url, `SELECT FROM pg_namespace WHERE nspname IN ('core', 'coordination')`)).toEqual([]);
});

test('older code refuses a newer schema', async () => {
  const url = await emptyDatabase();
  await withDb(url, migrate, laterRelease('CREATE TABLE core.novelty ()'));

  await expect(withDb(url, migrate)).rejects.toThrow(`it has the migration ${LATER}. Upgrade macs-hub.`);
});

test('newer code asks for a migration before it verifies or erases', async () => {
  await expect(withDb(migrated, requireCurrentSchema, laterRelease('SELECT 1'))).rejects.toThrow('Run "macs migrate"');
});

test('a backup under way holds up a migration, but not a start that has nothing to migrate', async () => {
  const url = await emptyDatabase();
  await withDb(url, migrate);

  const { upgrade } = await withDb(url, (db) =>
    inSnapshot(db, async () => {
      expect(await withDb(url, migrate)).toEqual([]);
      const upgrade = withDb(url, migrate, laterRelease('TRUNCATE core.counter'));
      const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`;
      await eventually(async () => expect(await runSql(url, waiting)).toHaveLength(1));
      return { upgrade };
    }),
  );

  expect(await upgrade).toEqual([LATER]);
});
