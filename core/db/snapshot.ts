/** Reading a whole hub as it was at one moment, while it goes on working. */
import { randomBytes } from 'node:crypto';
import type { DataSource, EntityManager } from 'typeorm';
import { liftTimeouts } from './migrate';

export function inSnapshot<T>(db: DataSource, read: (snapshot: EntityManager) => Promise<T>): Promise<T> {
  return db.transaction('REPEATABLE READ', async (snapshot) => {
    await liftTimeouts(snapshot);
    // A table that a migration rewrites looks empty to an earlier snapshot. This lock keeps migrations off, and it
    // comes before the first query, which is what fixes the moment.
    await snapshot.query('SET TRANSACTION READ ONLY; LOCK TABLE core.migration IN ACCESS SHARE MODE');
    return read(snapshot);
  });
}

/** The rows of a query, a batch at a time, so that memory does not grow with their number. Needs a transaction. */
export async function* batchesOf<Row>(db: EntityManager, query: string, size = 100): AsyncGenerator<Row[]> {
  const cursor = `rows_${randomBytes(8).toString('hex')}`;
  await db.query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${query}`);
  for (;;) {
    const rows = await db.query<Row[]>(`FETCH ${size} FROM ${cursor}`);
    if (rows.length === 0) break;
    yield rows;
  }
  await db.query(`CLOSE ${cursor}`);
}
