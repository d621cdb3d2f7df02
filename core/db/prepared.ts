import { LRUCache } from 'lru-cache';
import { Client } from 'pg';
import type { Condition } from './condition';

/** A prepared statement takes memory on every connection, so one has to earn its place. */
const USES_BEFORE_PREPARING = 20;

/** PostgreSQL's plan for any list is a plan for ten items. It will do for a page's worth. */
const LONGEST_LIST = 250;

/** For a search whose best plan depends on what is searched for. Its statement is never prepared. */
export const PLANNED_AFRESH: Condition = { sql: 'true /* planned afresh */' };

/**
 * A parameter that is a list of ids, with its length hidden. A plan made for one id looks cheaper than the plan for
 * any list, so PostgreSQL would otherwise go on making a new one for each call.
 */
export function idsIn(parameter: string): string {
  return `ANY(CAST((SELECT CAST(${parameter} AS uuid[])) AS uuid[]))`;
}

export function isShort(list: readonly unknown[]): boolean {
  return list.length <= LONGEST_LIST;
}

/** Without values, a text may hold several statements, which cannot be prepared. */
function suitsOnePlan(values: unknown): boolean {
  return Array.isArray(values) && values.length > 0 && values.every((each) => !Array.isArray(each) || isShort(each));
}

/**
 * A client that prepares the statements which are used again and again, up to `most` of them. Planning one that checks
 * access takes PostgreSQL several times as long as running it.
 */
export function preparingClient(most: number): typeof Client {
  const uses = new LRUCache<string, number>({ max: 1000 });
  const names = new Map<string, string>();

  function nameOf(text: string): string | undefined {
    if (names.has(text) || names.size >= most || text.includes(PLANNED_AFRESH.sql)) return names.get(text);
    const count = (uses.get(text) ?? 0) + 1;
    uses.set(text, count);
    if (count >= USES_BEFORE_PREPARING) names.set(text, `macs_${names.size}`);
    return names.get(text);
  }

  return class extends Client {
    override query(...args: unknown[]): never {
      const [text, values, ...rest] = args;
      const name = typeof text === 'string' && suitsOnePlan(values) && nameOf(text);
      const query = super.query.bind(this) as (...given: unknown[]) => never;
      return name ? query({ name, text, values }, ...rest) : query(...args);
    }
  };
}
