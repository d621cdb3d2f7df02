import { randomUUID } from 'node:crypto';
import type { EntityManager, ObjectLiteral, QueryDeepPartialEntity } from 'typeorm';
import type { EntityClass } from './database';

/** The stored properties of an entity, without its methods. */
type Columns<T> = { [K in keyof T as T[K] extends (...args: never[]) => unknown ? never : K]: T[K] };

/** Inserts a row, giving it an id unless it has one. The compiler sees that no column is forgotten. */
export async function insertRow<T extends { id: string }>(
  db: EntityManager,
  entity: EntityClass<T>,
  values: Omit<Columns<T>, 'id' | 'sequence'> & { id?: string },
): Promise<T> {
  const row = Object.assign(new entity(), { id: randomUUID() }, values);
  await db.insert(entity, row as QueryDeepPartialEntity<T>);
  return row;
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
