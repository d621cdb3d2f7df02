import { Any, type FindManyOptions, type FindOptionsWhere } from 'typeorm';
import { byId, groupBy } from './collections';
import type { Context } from './context';
import type { EntityClass } from './db/database';
import { selectRows } from './db/select';

/** One row by its id, in one statement with the others that this request wants. It checks no access. */
export async function rowById<T extends { id: string }>(
  context: Context,
  entity: EntityClass<T>,
  id: string | null,
): Promise<T | null> {
  if (id === null) return null;
  const load = async (ids: string[]): Promise<Map<string, T>> =>
    byId(await selectRows(context.db, entity, { sql: 'WHERE item.id = ANY(:ids)', values: { ids } }));
  return (await context.batch(`${entity.name}.id`, id, load)) ?? null;
}

/** The rows that belong to one parent, batched in the same way. For lists that are short by nature. */
export async function rowsBy<T extends Record<K, string | null>, K extends keyof T & string>(
  context: Context,
  entity: EntityClass<T>,
  [column, parentId]: readonly [K, string],
  options: Pick<FindManyOptions<T>, 'order'> & { where?: FindOptionsWhere<T> } = {},
): Promise<T[]> {
  const load = async (ids: string[]): Promise<Map<string, T[]>> => {
    const where = { ...options.where, [column]: Any(ids) } as FindOptionsWhere<T>;
    return groupBy<T, string>(await context.db.find(entity, { ...options, where }), (row) => String(row[column]));
  };
  return (await context.batch(`${entity.name}.${column}${JSON.stringify(options)}`, parentId, load)) ?? [];
}
