import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import type { Money } from '../../../core/values/measures';

/** A source of money, as Finance publishes it for the plan's budget. */
export interface PublishedFund {
  readonly incidentId: string;
  readonly name: string;
  readonly ceiling: Money;
}

/** It checks no access. */
export async function fundsBehind(context: Context, incidentId: string): Promise<PublishedFund[]> {
  const load = async (ids: string[]): Promise<Map<string, PublishedFund[]>> => {
    const funds = await context.db.query<PublishedFund[]>(
      `SELECT incident_id AS "incidentId", name, ceiling FROM finance.published_fund
       WHERE incident_id = ANY($1) ORDER BY sequence`,
      [ids],
    );
    return groupBy(funds, (fund) => fund.incidentId);
  };
  return (await context.batch('publishedFunds', incidentId, load)) ?? [];
}
