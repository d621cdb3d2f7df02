/** How the messages of one warning follow each other, as far as the reader sees them. */
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { StoredAlert, type Alert, type AlertState } from './alert';
import { findAlert, REPLACES, visible } from './reading';

type Succession = Record<'item' | 'later', string>;

/** The messages that stand to this one as `wanted`, the oldest first. */
async function neighbours(context: Context, id: string, wanted: keyof Succession): Promise<Alert[]> {
  const given = wanted === 'later' ? 'item' : 'later';
  const pairs = await context.batch(`${wanted} alerts`, id, async (ids) => {
    const rows = await context.db
      .createQueryBuilder(StoredAlert, 'item')
      .innerJoin(StoredAlert, 'later', `${REPLACES} AND item.name = ANY(later.supersedes)`)
      .select(['item.id AS item', 'later.id AS later'])
      .where(`${given}.id = ANY(:ids)`, { ids })
      .orderBy(`${wanted}.sent_at`)
      .getRawMany<Succession>();
    return groupBy(rows, (row) => row[given]);
  });
  const alerts = await Promise.all((pairs ?? []).map((pair) => findAlert(context, pair[wanted])));
  return alerts.filter((alert) => alert !== null);
}

export async function replacementOf(context: Context, { id }: Alert): Promise<Alert | null> {
  return (await neighbours(context, id, 'later')).at(-1) ?? null;
}

export function replacedBy(context: Context, { id }: Alert): Promise<Alert[]> {
  return neighbours(context, id, 'item');
}

export async function stateOf(context: Context, alert: Alert): Promise<AlertState> {
  const { type, expiresAt } = alert.stored.content;
  const later = (await replacementOf(context, alert))?.stored.content;
  if (later) return later.type === 'CANCEL' ? 'CANCELLED' : 'SUPERSEDED';
  if (type === 'CANCEL') return 'CANCELLED';
  return expiresAt && new Date(expiresAt) <= context.platform.clock() ? 'EXPIRED' : 'CURRENT';
}

/** The ids of this message and of all before and after it in its thread. */
export async function threadOf(context: Context, id: string): Promise<string[]> {
  const load = async (ids: string[]): Promise<Map<string, string[]>> => {
    const [item, later] = [visible(context, 'item'), visible(context, 'later')];
    const [sql, parameters] = context.db.dataSource.driver.escapeQueryWithParameters(
      `WITH RECURSIVE thread (start, id) AS (
         SELECT id, id FROM unnest(CAST(:ids AS uuid[])) id
         UNION
         SELECT start, next.id FROM thread, LATERAL (
           SELECT later.id FROM coordination.alert item JOIN coordination.alert later ON ${REPLACES}
           WHERE item.id = thread.id AND ${later.sql}
           UNION ALL
           SELECT item.id FROM coordination.alert later JOIN coordination.alert item ON item.name = ANY(later.supersedes)
           WHERE later.id = thread.id AND ${REPLACES} AND ${item.sql}) next)
       SELECT start, array_agg(id) AS ids FROM thread GROUP BY start`,
      { ids, ...item.values },
    );
    const threads = await context.db.query<{ start: string; ids: string[] }[]>(sql, parameters);
    return new Map(threads.map((thread) => [thread.start, thread.ids]));
  };
  return (await context.batch('alert thread', id, load)) ?? [];
}
