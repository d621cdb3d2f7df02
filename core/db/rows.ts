import { randomUUID } from 'node:crypto';
import type { EntityManager, ObjectLiteral, QueryDeepPartialEntity } from 'typeorm';
import type { EntityClass } from './database';

/** The stored properties of an entity, without its methods. */
type Columns<T> = { [K in keyof T as T[K] extends (...args: never[]) => unknown ? never : K]: T[K] };

/** What a new row needs. The compiler sees that no column is forgotten. */
export type NewRow<T> = Omit<Columns<T>, 'id' | 'sequence'> & { id?: string };

/** Inserts a row, giving it an id unless it has one. */
export async function insertRow<T extends { id: string }>(
  db: EntityManager,
  entity: EntityClass<T>,
  values: NewRow<T>,
): Promise<T> {
  const row = Object.assign(new entity(), { id: randomUUID() }, values);
  await db.insert(entity, row as QueryDeepPartialEntity<T>);
  return row;
}

/**
 * Inserts any number of rows in one statement, in the order given. They travel as one JSON parameter, which is much
 * cheaper to build than a parameter for each cell; so the table can have no binary column.
 */
export async function insertRows<T extends object>(
  db: EntityManager,
  entity: EntityClass<T>,
  rows: readonly NewRow<T>[],
): Promise<void> {
  if (rows.length === 0) return;
  const { tablePath, columns } = db.getRepository(entity).metadata;
  const given = columns.filter(({ isGenerated }) => !isGenerated);
  const names = given.map(({ databaseName }) => `"${databaseName}"`).join(', ');
  const records = rows.map((row) => {
    const values: ObjectLiteral = { id: randomUUID(), ...row };
    return Object.fromEntries(given.map((column) => [column.databaseName, values[column.propertyName]]));
  });
  await db.query(
    `INSERT INTO ${tablePath} (${names}) SELECT ${names} FROM jsonb_populate_recordset(NULL::${tablePath}, $1)`,
    [JSON.stringify(records)],
  );
}

/** Writes some columns of a row that the transaction holds the lock for, and returns it as changed. */
export async function updateRow<T extends { id: string }>(
  db: EntityManager,
  row: T,
  changes: NoInfer<Partial<T>>,
): Promise<T> {
  await db.update<ObjectLiteral>(row.constructor, row.id, changes);
  return Object.assign(row, changes);
}
