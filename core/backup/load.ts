import { escapeIdentifier } from 'pg';
import type { EntityManager } from 'typeorm';
import { fixTextForms, quoted, readForeignKeys, readTables } from './catalog';
import type { Header, Item, Row, Table } from './format';

/** A statement takes 65,535 parameters at most. */
const BATCH_VALUES = 10_000;
const BATCH_CHARACTERS = 4 * 1024 * 1024;

/** Gathers one table's rows into inserts of a bounded size. */
class Inserter {
  private rows: Row[] = [];
  private characters = 0;

  constructor(
    private readonly db: EntityManager,
    private readonly table: Table,
  ) {}

  async add(row: Row): Promise<void> {
    this.rows.push(row);
    for (const value of row) this.characters += value?.length ?? 0;
    if (this.rows.length * row.length >= BATCH_VALUES || this.characters >= BATCH_CHARACTERS) await this.flush();
  }

  async flush(): Promise<void> {
    const { db, table, rows } = this;
    if (rows.length === 0) return;
    this.rows = [];
    this.characters = 0;
    let parameter = 0;
    const tuples = rows.map((row) => `(${row.map(() => `$${++parameter}`).join(', ')})`);
    await db.query(
      `INSERT INTO ${quoted(table)} (${table.columns.map(escapeIdentifier).join(', ')})
       OVERRIDING SYSTEM VALUE VALUES ${tuples.join(', ')}`,
      rows.flat(),
    );
  }
}

/** Makes the tables hold exactly the backup's rows, and returns how many those are. */
export async function load(db: EntityManager, lines: AsyncIterable<Header | Item>): Promise<number> {
  await fixTextForms(db);
  const tables = (await readTables(db)).map(quoted);
  const keys = await readForeignKeys(db);

  // Rows may refer to later ones, and triggers have had their effect already. Putting the keys back checks every
  // reference, and unlike session_replication_role, none of this needs a superuser.
  for (const fk of keys) await db.query(`ALTER TABLE ${quoted(fk)} DROP CONSTRAINT ${escapeIdentifier(fk.key)}`);
  for (const table of tables) await db.query(`ALTER TABLE ${table} DISABLE TRIGGER USER`);
  // Any rows that a migration put there are in the backup too.
  await db.query(`TRUNCATE ${tables.join(', ')}`);

  const rows = await insertAll(db, lines);

  for (const table of tables) await db.query(`ALTER TABLE ${table} ENABLE TRIGGER USER`);
  for (const fk of keys) {
    await db.query(`ALTER TABLE ${quoted(fk)} ADD CONSTRAINT ${escapeIdentifier(fk.key)} ${fk.definition}`);
  }
  await db.query(`ANALYZE ${tables.join(', ')}`);
  return rows;
}

async function insertAll(db: EntityManager, lines: AsyncIterable<Header | Item>): Promise<number> {
  let inserter: Inserter | undefined;
  let rows = 0;
  for await (const line of lines) {
    if (Array.isArray(line)) {
      if (!inserter) throw new Error('a row belongs to no table');
      await inserter.add(line);
      rows++;
      continue;
    }
    await inserter?.flush();
    inserter = 'table' in line ? new Inserter(db, line.table) : undefined;
    if ('sequence' in line) await db.query('SELECT setval($1, $2)', [quoted(line.sequence), line.sequence.value]);
  }
  await inserter?.flush();
  return rows;
}
