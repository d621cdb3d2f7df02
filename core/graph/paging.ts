import { ArgsType, Field, Int } from 'type-graphql';
import { groupBy } from '../collections';
import type { Context } from '../context';
import { allOf, selectWith, type Condition } from '../db/condition';
import type { EntityClass } from '../db/database';
import { asEntities, selectFrom, selectRows } from '../db/select';
import { Refusal } from '../errors';
import { parseInput } from '../values/input';
import { cursor, yesNo } from '../values/primitives';
import { optional, shape, type GraphType, type ValueOf } from '../values/value-type';
import { GraphObject, Shown } from './decorators';

export const DEFAULT_PAGE_SIZE = 50;

@ArgsType()
export class PageArgs {
  @Field(() => Int, { nullable: true, description: `How many to return: ${DEFAULT_PAGE_SIZE} by default.` })
  first?: number | null;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;
}

const pageInfo = shape('PageInfo', 'Where a page ends.', {
  hasNextPage: [yesNo, 'Whether more follow.'],
  endCursor: [optional(cursor), 'Pass it as `after` for the next page. An empty page repeats the `after` that it got.'],
});

export interface Page<T> {
  readonly nodes: T[];
  readonly pageInfo: ValueOf<typeof pageInfo>;
  /** Counted only when asked for. */
  readonly totalCount: () => Promise<number>;
}

/** The graph type for a page of `node`. */
export function connectionOf(name: string, node: GraphType): GraphType {
  @GraphObject(`${name}Connection`, `One page of a list of ${name}.`)
  class Connection {
    @Field(() => [node], { description: 'The items on this page.' })
    nodes!: unknown[];

    @Shown(pageInfo, 'Where this page ends.')
    pageInfo!: unknown;

    @Field(() => Int, { description: 'How many the whole list holds, on all its pages.' })
    totalCount!: unknown;
  }
  return Connection;
}

export function pageSize({ platform: { settings } }: Context, { first }: PageArgs): number {
  const most = settings.MACS_MAX_PAGE_SIZE;
  if (first == null) return Math.min(DEFAULT_PAGE_SIZE, most);
  if (first < 0) throw new Refusal('BAD_USER_INPUT', 'first: must not be negative.');
  if (first > most) throw new Refusal('LIMIT_EXCEEDED', `A page holds ${most} at most. Fetch the rest with \`after\`.`);
  return first;
}

export function pageCursor({ platform }: Context, { after }: PageArgs): string | null {
  return after == null ? null : parseInput('after', cursor, after, platform.settings);
}

/** Makes a page of `rows`, which were fetched with one more than `size` to tell whether more follow. */
export function toPage<T>(
  rows: readonly T[],
  { size, after }: { size: number; after?: string | null },
  cursorOf: (row: T) => string,
  totalCount: () => Promise<number>,
): Page<T> {
  const nodes = rows.slice(0, size);
  const last = nodes.at(-1);
  return { nodes, pageInfo: { hasNextPage: rows.length > size, endCursor: last ? cursorOf(last) : after }, totalCount };
}

/** A page of a list that is already in memory. A position in it serves as the cursor. */
export function pageOfList<T>(context: Context, all: readonly T[], args: PageArgs): Page<T> {
  const window = { size: pageSize(context, args), after: pageCursor(context, args) };
  return toPage(
    all.slice(Number(window.after)),
    window,
    (last) => String(all.indexOf(last) + 1),
    () => Promise.resolve(all.length),
  );
}

/** A list that is paged by a whole-number column that only grows. Its conditions call the table `item`. */
export interface Listing<T> {
  readonly entity: EntityClass<T>;
  readonly order: keyof T & string;
  readonly newestFirst?: boolean;
  readonly where?: Condition;
}

function cursorIn<T>({ order }: Listing<T>): (row: T) => string {
  return (row) => String(row[order]);
}

interface Window {
  readonly size: number;
  readonly after: string | null;
}

const directionOf = ({ newestFirst }: { newestFirst?: boolean }): string => (newestFirst ? 'DESC' : 'ASC');

/** The clauses that pick a page, and one row more. */
function following<T>(listing: Listing<T>, { size, after }: Window, more?: Condition): Condition {
  const { order, newestFirst, where } = listing;
  const beyond = { sql: `item.${order} ${newestFirst ? '<' : '>'} CAST(:after AS bigint)`, values: { after } };
  const { sql, values } = allOf([where, more, after !== null && beyond]);
  return { sql: `WHERE ${sql} ORDER BY item.${order} ${directionOf(listing)} LIMIT ${size + 1}`, values };
}

export async function countOf<T>(
  { db }: Context,
  { entity, where }: Pick<Listing<T>, 'entity' | 'where'>,
): Promise<number> {
  const { sql, values } = allOf([where]);
  const counting = selectFrom(db, entity, `WHERE ${sql}`, 'CAST(count(*) AS integer)');
  const [row] = await selectWith<{ count: number }>(db, counting, values);
  return row?.count ?? 0;
}

export async function pageOf<T extends object>(
  context: Context,
  listing: Listing<T>,
  args: PageArgs,
): Promise<Page<T>> {
  const window = { size: pageSize(context, args), after: pageCursor(context, args) };
  const rows = await selectRows(context.db, listing.entity, following(listing, window));
  return toPage(rows, window, cursorIn(listing), () => countOf(context, listing));
}

/** A page of the rows that belong to one parent. The pages of all parents in a request cost one statement. */
export async function pageWithin<T extends Record<K, string | null>, K extends keyof T & string>(
  context: Context,
  listing: Listing<T>,
  [column, parentId]: readonly [K, string],
  args: PageArgs,
): Promise<Page<T>> {
  const { db } = context;
  const { entity, order, newestFirst, where } = listing;
  const window = { size: pageSize(context, args), after: pageCursor(context, args) };
  const name = JSON.stringify([entity.name, column, order, newestFirst, where]);

  const loadRows = async (parents: string[]): Promise<Map<string, T[]>> => {
    const { sql, values } = following(listing, window, { sql: `item.${column} = parent.id` });
    const pages = `SELECT page.* FROM unnest(CAST(:parents AS uuid[])) parent (id),
                   LATERAL (${selectFrom(db, entity, sql)}) page ORDER BY page."${order}" ${directionOf(listing)}`;
    const rows = asEntities(entity, await selectWith<object>(db, pages, { ...values, parents }));
    return groupBy<T, string>(rows, (row) => String(row[column]));
  };
  const loadCounts = async (parents: string[]): Promise<Map<string, number>> => {
    const { sql, values } = allOf([where, { sql: `item.${column} = ANY(:parents)`, values: { parents } }]);
    const counting = selectFrom(
      db,
      entity,
      `WHERE ${sql} GROUP BY 1`,
      `item.${column} AS id, CAST(count(*) AS integer)`,
    );
    const rows = await selectWith<{ id: string; count: number }>(db, counting, values);
    return new Map(rows.map(({ id, count }) => [id, count]));
  };

  const rows = (await context.batch(`${name} ${window.size} ${window.after ?? ''}`, parentId, loadRows)) ?? [];
  const count = async (): Promise<number> => (await context.batch(name, parentId, loadCounts)) ?? 0;
  return toPage(rows, window, cursorIn(listing), count);
}
