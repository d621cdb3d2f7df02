import type { EntityManager } from 'typeorm';

/** A piece of a WHERE clause, with values for its `:named` parameters. */
export interface Condition {
  readonly sql: string;
  readonly values?: Readonly<Record<string, unknown>>;
}

/** Holds where any of the conditions does. */
export function oneOf(conditions: readonly Condition[]): Condition {
  return { sql: conditions.map(({ sql }) => `(${sql})`).join(' OR ') || 'false', values: allOf(conditions).values };
}

/** Holds where every one of the conditions does. Anything falsy in the list is skipped. */
export function allOf(conditions: readonly (Condition | false | '' | null | undefined)[]): Required<Condition> {
  const given = conditions.filter((each) => typeof each === 'object' && each !== null);
  return {
    sql: given.map(({ sql }) => `(${sql})`).join(' AND ') || 'true',
    values: Object.fromEntries(given.flatMap(({ values = {} }) => Object.entries(values))),
  };
}

/**
 * Has PostgreSQL make a set of a subquery, and test rows against it, in place of a join. A page can then be read in the
 * order of its index, and stop when it is full.
 */
export function asUnindexedFilter({ sql, values }: Condition): Condition {
  return { sql: `(${sql}) IS TRUE`, values };
}

/** Runs a statement that is written by hand, with the `:named` values that conditions have. */
export function selectWith<Row>(db: EntityManager, sql: string, values: Condition['values'] = {}): Promise<Row[]> {
  return db.query(...db.dataSource.driver.escapeQueryWithParameters(sql, values));
}
