/**
 * Reads entities without TypeORM's query builder, which takes longer to build a statement and to shape its rows than
 * PostgreSQL takes to run it. That suits our entities: they have no relations, and the driver gives each column as it is.
 */
import type { EntityManager } from 'typeorm';
import { selectWith, type Condition } from './condition';
import type { EntityClass } from './database';

/** Each column of `item`, under the name of its property. */
export function columnsOf(db: EntityManager, entity: EntityClass<unknown>): string {
  const selected = db.dataSource.getMetadata(entity).columns.filter(({ isSelect }) => isSelect);
  return selected.map(({ databaseName, propertyName }) => `item."${databaseName}" AS "${propertyName}"`).join(', ');
}

/** A statement over the entity's table, which is called `item`. In it, `item.someProperty` names a column. */
export function selectFrom(
  db: EntityManager,
  entity: EntityClass<unknown>,
  clauses: string,
  selected = columnsOf(db, entity),
): string {
  const { tablePath, columns } = db.dataSource.getMetadata(entity);
  return `SELECT ${selected} FROM ${tablePath} item ${clauses}`.replace(/\bitem\.(\w+)/g, (asWritten, property) => {
    const column = columns.find(({ propertyName }) => propertyName === property);
    return column ? `item."${column.databaseName}"` : asWritten;
  });
}

export function asEntities<T extends object>(entity: EntityClass<T>, rows: readonly object[]): T[] {
  return rows.map((row) => Object.assign(new entity(), row));
}

export async function selectRows<T extends object>(
  db: EntityManager,
  entity: EntityClass<T>,
  { sql, values }: Condition,
): Promise<T[]> {
  return asEntities(entity, await selectWith<object>(db, selectFrom(db, entity, sql), values));
}
