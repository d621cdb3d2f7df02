import { escapeIdentifier } from 'pg';
import type { DataSource, EntityManager } from 'typeorm';
import { appliedMigrations, requireHub } from '../db/migrate';
import { batchesOf, inSnapshot } from '../db/snapshot';
import { messageOf, OperatorError } from '../errors';
import { fixTextForms, quoted, readSequences, readTables } from './catalog';
import { FORMAT, FORMAT_VERSION, type Header, type Item, type Row, type Table } from './format';
import { writeBackup } from './write';

const BATCH_BYTES = 8 * 1024 * 1024;
const BATCH_ROWS = 1000;

export interface BackupOptions {
  readonly now: Date;
  /** Whether a file of that name may be replaced. */
  readonly replace?: boolean;
  /** Told of each table as it is begun. */
  readonly onTable?: (table: Table) => void | Promise<void>;
}

/** Writes the hub, as it is at one moment, to a file. It holds up no write. */
export async function backUp(db: DataSource, file: string, options: BackupOptions): Promise<{ rows: number }> {
  const { now, replace = false, onTable } = options;
  let rows = 0;

  async function* contents(snapshot: EntityManager): AsyncGenerator<(Header | Item)[]> {
    await fixTextForms(snapshot);
    const migrations = await appliedMigrations(snapshot);
    yield [{ format: FORMAT, version: FORMAT_VERSION, takenAt: now.toISOString(), migrations }];
    for (const table of await readTables(snapshot)) {
      await onTable?.(table);
      yield [{ table }];
      for await (const batch of rowsOf(snapshot, table)) {
        rows += batch.length;
        yield batch;
      }
    }
    yield (await readSequences(snapshot)).map((sequence) => ({ sequence }));
  }

  await requireHub(db);
  try {
    await inSnapshot(db, (snapshot) => writeBackup(file, contents(snapshot), replace));
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    throw new OperatorError(
      `${file} was not written: ${messageOf(cause)}. Check that its folder exists and has room, and that the database is up.`,
      { cause },
    );
  }
  return { rows };
}

async function* rowsOf(db: EntityManager, table: Table): AsyncGenerator<Row[]> {
  const texts = table.columns.map((column) => `${escapeIdentifier(column)}::text`);
  const from = `FROM ONLY ${quoted(table)}`;

  // A row can be a whole uploaded file, so the widest one decides how many are held at once.
  const width = texts.map((text) => `coalesce(octet_length(${text}), 0)`).join(' + ');
  const [{ widest }] = await db.query<[{ widest: number }]>(`SELECT greatest(max(${width}), 1) AS widest ${from}`);
  const size = Math.min(Math.ceil(BATCH_BYTES / widest), BATCH_ROWS);

  const query = `SELECT ${texts.map((text, index) => `${text} AS c${index}`).join(', ')} ${from}`;
  for await (const batch of batchesOf<Record<string, string | null>>(db, query, size)) {
    yield batch.map((row) => Object.values(row));
  }
}
