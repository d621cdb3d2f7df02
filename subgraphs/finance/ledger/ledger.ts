import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import type { Page, PageArgs } from '../../../core/graph/paging';
import { Exact } from '../../../core/values/exact';
import { notInFuture } from '../../../core/values/input';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { catchUp } from '../../../domain/changes/reactions';
import { pageByAgency, requireInvolved } from '../access';
import { reopenPaidClaim } from '../claims/claims';
import { converted, exchangeIn } from '../exchange';
import { namedFund } from '../funds/funds';
import { balanceOf } from '../obligations/balances';
import { namedOrder } from '../obligations/obligations';
import { reactor } from '../reactor';
import { Cost, type CostInput, type CostKind } from './cost';
import { original, post, reversalOf } from './entries';
import { offsetTime } from './offsets';

/** Invoices go on arriving after an incident is closed. */
const COST_UNIT = { by: ['COST_UNIT_LEADER'], whenClosed: true } as const;

/** Why an entry of these kinds cannot be reversed by itself. */
const FOLLOWS_ITS_SOURCE: Partial<Record<CostKind, string>> = {
  TIME: 'This entry comes from a time record. The Time Unit can strike that record, which reverses it.',
  OFFSET: 'This entry offsets an invoice, and follows it. The Cost Unit can reverse the invoice.',
};

export function recordCost(context: Context, incidentId: string, input: CostInput): Promise<Cost> {
  return changeIncident(context, incidentId, COST_UNIT, async (change) => {
    const { db, incident, now, journal } = change;
    const { description, agencyId = null, orderId = null } = input;
    const exchange = exchangeIn(input, incident.currency);
    const incurredAt = notInFuture('input.incurredAt', input.incurredAt, now);

    await catchUp(reactor, change);
    if (agencyId) await requireInvolved(change, agencyId);
    const order = orderId ? await namedOrder(change, orderId) : null;
    const settles = order !== null && !input.partPayment;
    if (settles && (await balanceOf(context.within(db), order)).settled) {
      throw new Refusal(
        'CONFLICT',
        `Order ${order.controlNumber} is already settled. The Cost Unit can reverse the cost that settled it, or record a further charge as a part payment.`,
      );
    }

    const fundId = (await namedFund(change, input.fundId)) ?? order?.fundId ?? null;
    const amount = exchange.exchangeRate
      ? converted(new Exact(input.amount), exchange, incident.currency)
      : input.amount;
    const cost = await post(change, {
      kind: 'EXPENSE',
      description,
      amount,
      ...original(input.amount, exchange),
      indirect: input.indirect ?? false,
      incurredAt,
      fundId,
      agencyId,
      orderId,
      settles,
    });
    journal.add('cost.recorded', { costId: cost.id, description, amount, fundId, orderId }, incurredAt);
    await offsetTime(change, orderId);
    return cost;
  });
}

export function reverseCost(context: Context, id: string, reason: string): Promise<Cost> {
  return changeRecord(context, Cost, id, COST_UNIT, async (cost, change) => {
    if (cost.reversesId) {
      throw new Refusal('CONFLICT', 'This entry is itself a reversal. The Cost Unit can record the cost again.');
    }
    if (await change.db.existsBy(Cost, { reversesId: id })) {
      throw new Refusal('CONFLICT', 'This cost has already been reversed. The Cost Unit can record it again.');
    }
    const objection = FOLLOWS_ITS_SOURCE[cost.kind];
    if (objection) throw new Refusal('CONFLICT', objection);

    const reversal = await post(change, reversalOf(cost, reason));
    change.journal.add('cost.reversed', { costId: id, reversalId: reversal.id, reason });
    if (cost.kind === 'CLAIM' && cost.sourceId) await reopenPaidClaim(change, cost.sourceId);
    await offsetTime(change, cost.orderId);
    return reversal;
  });
}

export function ledgerOf(
  context: Context,
  incidentId: string,
  newestFirst: boolean,
  page: PageArgs,
): Promise<Page<Cost> | null> {
  return pageByAgency(context, incidentId, { entity: Cost, order: 'sequence', newestFirst }, page);
}
