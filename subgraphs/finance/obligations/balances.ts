/** What is left of an obligation is worked out from the ledger and never stored, so the two cannot disagree. */
import type { Decimal } from 'decimal.js';
import { byId, groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { Exact } from '../../../core/values/exact';
import type { Obligation } from './obligation';

/** An order, set against its entries in the ledger. */
export interface Balance {
  readonly id: string;
  readonly incidentId: string;
  readonly fundId: string | null;
  readonly ordered: string;
  readonly spent: string;
  /** The part of `spent` that came from time records. */
  readonly time: string;
  /** Its whole cost has been recorded, and not reversed. */
  readonly settled: boolean;
}

export function outstanding({ ordered, spent, settled }: Balance): Decimal {
  return settled ? new Exact(0) : Exact.max(0, new Exact(ordered).minus(spent));
}

function readBalances({ db }: Context, column: 'id' | 'incident_id', ids: readonly string[]): Promise<Balance[]> {
  return db.query(
    `SELECT o.id, o.incident_id AS "incidentId", o.fund_id AS "fundId", o.amount AS ordered,
            coalesce(sum(c.amount), 0) AS spent, coalesce(sum(c.amount) FILTER (WHERE c.kind = 'TIME'), 0) AS time,
            count(*) FILTER (WHERE c.settles AND c.reverses_id IS NULL) >
            count(*) FILTER (WHERE c.settles AND c.reverses_id IS NOT NULL) AS settled
     FROM finance.obligation o LEFT JOIN finance.cost c ON c.order_id = o.id
     WHERE o.${column} = ANY($1) GROUP BY o.id`,
    [ids],
  );
}

export async function balancesOn(context: Context, incidentId: string): Promise<Balance[]> {
  const load = async (ids: string[]): Promise<Map<string, Balance[]>> =>
    groupBy(await readBalances(context, 'incident_id', ids), (balance) => balance.incidentId);
  return (await context.batch('balances by incident', incidentId, load)) ?? [];
}

export async function balanceOf(context: Context, { id }: Obligation): Promise<Balance> {
  const balance = await context.batch('balances', id, async (ids) => byId(await readBalances(context, 'id', ids)));
  if (!balance) throw new Error(`Obligation ${id} is gone, though none is ever deleted.`);
  return balance;
}
