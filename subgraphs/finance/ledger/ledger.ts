import { readAs } from '../../../core/access/standing';
import { changeIncident, changeRecord } from '../../../core/changes/incident-change';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { notInFuture } from '../../../core/values/input';
import type { Money } from '../../../core/values/measures';
import { Fund } from '../funds/fund';
import { Cost, type CostInput } from './cost';

/** Invoices go on arriving after an incident is closed. */
const COST_UNIT = { by: ['COST_UNIT_LEADER'], whenClosed: true } as const;

export function recordCost(context: Context, incidentId: string, input: CostInput): Promise<Cost> {
  return changeIncident(context, incidentId, COST_UNIT, async ({ db, incident, now, journal }) => {
    const { description, amount, fundId = null } = input;
    if (fundId !== null && !(await db.existsBy(Fund, { id: fundId, incidentId }))) {
      throw notFound('fund on this incident');
    }
    const incurredAt = notInFuture('input.incurredAt', input.incurredAt, now);
    const cost = await insertRow(db, Cost, {
      incidentId,
      fundId,
      description,
      amount,
      currency: incident.currency,
      incurredAt,
      reversesId: null,
    });
    journal.add('cost.recorded', { costId: cost.id, description, amount, fundId }, incurredAt);
    return cost;
  });
}

export function reverseCost(context: Context, id: string, reason: string): Promise<Cost> {
  return changeRecord(context, Cost, id, COST_UNIT, async (cost, { db, journal }) => {
    if (cost.reversesId) {
      throw new Refusal('CONFLICT', 'This entry is itself a reversal. Record the cost again instead.');
    }
    if (await db.existsBy(Cost, { reversesId: id })) {
      throw new Refusal('CONFLICT', 'This cost has already been reversed.');
    }
    const { incidentId, fundId, currency, incurredAt } = cost;
    const entry = {
      incidentId,
      fundId,
      currency,
      incurredAt,
      description: reason,
      amount: `-${cost.amount}`,
      reversesId: id,
    };
    const reversal = await insertRow(db, Cost, entry);
    journal.add('cost.reversed', { costId: id, reversalId: reversal.id, reason });
    return db.findOneByOrFail(Cost, { id: reversal.id });
  });
}

/** PostgreSQL's numeric adds exactly. Undefined where there is no entry to add. */
function sumBy(context: Context, column: 'incident_id' | 'fund_id', id: string): Promise<string | undefined> {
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

export function ledgerOf(context: Context, incidentId: string, page: PageArgs): Promise<Page<Cost> | null> {
  return readAs(context, incidentId, 'COMMAND', () =>
    pageWithin(context, { entity: Cost, order: 'sequence' }, ['incidentId', incidentId], page),
  );
}
