import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { pageCursor, pageSize, toPage, type Page, type PageArgs } from '../../../core/graph/paging';
import { moneyOf } from '../../../core/values/currencies';
import { exactSum } from '../../../core/values/exact';
import { money, type Money } from '../../../core/values/measures';
import { line } from '../../../core/values/primitives';
import { shape, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { maySee } from '../access';
import { dayOf } from '../days';
import type { Fund } from '../funds/fund';

export const dailyCost = shape('DailyCost', 'What the ledger holds for one day.', {
  day: [line, 'The day in the incident’s zone, as YYYY-MM-DD.'],
  direct: [money, 'Its direct costs.'],
  indirect: [money, 'Its overhead.'],
  total: [money, 'The two together.'],
});
export type DailyCost = ValueOf<typeof dailyCost>;

/** PostgreSQL's numeric adds exactly. Undefined where there is no entry to add. */
export function sumBy(
  context: Context,
  column: 'incident_id' | 'fund_id' | 'source_id',
  id: string,
): Promise<string | undefined> {
  return context.batch(`costs by ${column}`, id, async (ids) => {
    const rows = await context.db.query<{ id: string; sum: string }[]>(
      `SELECT ${column} AS id, sum(amount) FROM finance.cost WHERE ${column} = ANY($1) GROUP BY 1`,
      [ids],
    );
    return new Map(rows.map((row) => [row.id, row.sum]));
  });
}

export async function spentFrom(context: Context, fund: Fund): Promise<string> {
  return (await sumBy(context, 'fund_id', fund.id)) ?? '0';
}

export function costToDate(context: Context, incidentId: string): Promise<Money | null> {
  return readAs(context, incidentId, 'COMMAND', async ({ incident }) => {
    const amount = await sumBy(context, 'incident_id', incidentId);
    return amount === undefined ? null : { amount, currency: incident.currency };
  });
}

interface Subtotal {
  readonly incidentId: string;
  readonly agencyId: string | null;
  readonly fundId: string | null;
  readonly indirect: boolean;
  readonly from: Date;
  readonly amount: string;
}

/** Every zone's midnight falls on a quarter hour, so PostgreSQL can add these up without knowing the zone. */
async function quarterHours(context: Context, incidentId: string): Promise<Subtotal[]> {
  const subtotals = await context.batch('costs by quarter hour', incidentId, async (ids) => {
    const rows = await context.db.query<Subtotal[]>(
      `SELECT incident_id AS "incidentId", agency_id AS "agencyId", fund_id AS "fundId", indirect,
              date_bin('15 minutes', incurred_at, 'epoch') AS "from", sum(amount) AS amount
       FROM finance.cost WHERE incident_id = ANY($1) GROUP BY 1, 2, 3, 4, 5 ORDER BY 5`,
      [ids],
    );
    return groupBy(rows, (row) => row.incidentId);
  });
  return subtotals ?? [];
}

/** Only command knows which fund pays for what. */
export function dailyCostsOf(
  context: Context,
  incidentId: string,
  fundId: string | null,
  page: PageArgs,
): Promise<Page<DailyCost> | null> {
  return readAs(context, incidentId, fundId ? 'COMMAND' : 'PARTNER', async (standing) => {
    const { currency, timeZone } = standing.incident;
    const sum = (rows: Subtotal[]): Money =>
      moneyOf(
        exactSum(rows, ({ amount }) => amount),
        currency,
      );
    const seen = (await quarterHours(context, incidentId)).filter(
      (row) => maySee(standing, context.actor, row.agencyId) && (fundId === null || row.fundId === fundId),
    );
    const days = [...groupBy(seen, ({ from }) => dayOf(from, timeZone))].map(([day, rows]) => ({
      day,
      direct: sum(rows.filter(({ indirect }) => !indirect)),
      indirect: sum(rows.filter(({ indirect }) => indirect)),
      total: sum(rows),
    }));

    const window = { size: pageSize(context, page), after: pageCursor(context, page) };
    const cursorOf = ({ day }: DailyCost): string => day.replaceAll('-', '');
    const following = days.filter((day) => Number(cursorOf(day)) > Number(window.after));
    return toPage(following, window, cursorOf, () => Promise.resolve(days.length));
  });
}
