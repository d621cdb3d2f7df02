import type { EntityManager } from 'typeorm';
import { Refusal } from '../errors';

/** The hub-wide logs that readers follow by cursor. Each has a counter, and a signal of the same name. */
export type LogName = 'reports' | 'snapshots' | 'access' | 'notices';

/**
 * Takes the next `count` numbers and returns the last. It holds the counter until the transaction ends; so take it
 * after every other lock.
 * A counter row, not a sequence: numbers must commit in order, or a resuming reader would skip one.
 */
export async function takeNumber(db: EntityManager, counter: string, count = 1): Promise<string> {
  const [{ value }] = await db.query<[{ value: string }]>(
    `INSERT INTO core.counter AS counter VALUES ($1, $2)
     ON CONFLICT (name) DO UPDATE SET value = counter.value + $2 RETURNING value`,
    [counter, count],
  );
  return value;
}

/** The newest cursor of a log, or "0". Everything up to it has been committed. */
export async function headOf(db: EntityManager, log: LogName): Promise<string> {
  const [row] = await db.query<{ value: string }[]>('SELECT value FROM core.counter WHERE name = $1', [log]);
  return row?.value ?? '0';
}

/** Where a reader starts: after its cursor, or now. A cursor from another hub would silently hide all up to it. */
export async function startingCursor(db: EntityManager, log: LogName, after?: string | null): Promise<string> {
  const head = await headOf(db, log);
  if (after != null && BigInt(after) > BigInt(head)) {
    throw new Refusal('BAD_USER_INPUT', `after: this hub has not issued cursor ${after}. Its newest is ${head}.`);
  }
  return after ?? head;
}
