/** Shares are worked out when they are read, because an agreement is often reached after the costs that it covers. */
import type { Decimal } from 'decimal.js';
import { Field } from 'type-graphql';
import { distinct, groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { GraphObject, Shown, type Reference } from '../../../core/graph/decorators';
import { rowsBy } from '../../../core/lookups';
import { moneyOf } from '../../../core/values/currencies';
import { exactSum } from '../../../core/values/exact';
import { money, type Money } from '../../../core/values/measures';
import { readAs } from '../../../domain/access/standing';
import { maySee } from '../access';
import { Cost } from '../ledger/cost';
import { Agency } from '../references';
import type { Agreement, Party } from './agreement';
import { agreementsInForce } from './agreements';
import { split } from './shares';

@GraphObject('CostShare', 'The part of a cost that one agency bears under an agreement.')
export class CostShare {
  @Field(() => Agency, { nullable: true, description: 'The agency.' })
  agency!: Reference;

  @Shown(money, 'Its share. The shares of a cost add up to it exactly.')
  amount!: Money;
}

@GraphObject('CostStatement', 'Where one agency stands. A cost that names no agency counts as the lead agency’s.')
export class CostStatement {
  @Field(() => Agency, { nullable: true, description: 'The agency.' })
  agency!: Reference;

  @Shown(money, 'All the costs that it has incurred.')
  incurred!: Money;

  @Shown(money, 'The part of those that an agreement covers.')
  incurredUnderAgreements!: Money;

  @Shown(money, 'Its share of everyone’s costs under the agreements.')
  share!: Money;

  @Shown(money, '`incurredUnderAgreements` less `share`: what the others owe it; or if negative, what it owes them.')
  balance!: Money;
}

function sharesUnder(agreements: readonly Agreement[], cost: Cost): (Party & { share: Decimal })[] {
  const agreement = agreements.find((each) => each.covers(cost.incurredAt));
  return agreement ? split(cost.amount, cost.currency, agreement.parties) : [];
}

export async function sharesOf(context: Context, cost: Cost): Promise<CostShare[]> {
  const shares = await readAs(context, cost.incidentId, 'PARTNER', async (standing) =>
    sharesUnder(await agreementsInForce(context, cost.incidentId), cost)
      .filter(({ agencyId }) => maySee(standing, context.actor, agencyId))
      .map(({ agencyId, share }) => ({ agency: { id: agencyId }, amount: moneyOf(share, cost.currency) })),
  );
  return shares ?? [];
}

export function statementsOn(context: Context, incidentId: string): Promise<CostStatement[] | null> {
  return readAs(context, incidentId, 'PARTNER', async (standing) => {
    const { currency, leadAgencyId } = standing.incident;
    const [agreements, ledger] = await Promise.all([
      agreementsInForce(context, incidentId),
      rowsBy(context, Cost, ['incidentId', incidentId], { order: { sequence: 'ASC' } }),
    ]);
    const costsBy = groupBy(ledger, ({ agencyId }) => agencyId ?? leadAgencyId);
    const sharesBy = groupBy(
      ledger.flatMap((cost) => sharesUnder(agreements, cost)),
      ({ agencyId }) => agencyId,
    );

    const statementOf = (id: string): CostStatement => {
      const costs: Cost[] = costsBy.get(id) ?? [];
      const covered = costs.filter(({ incurredAt }) => agreements.some((each) => each.covers(incurredAt)));
      const underAgreements = exactSum(covered, ({ amount }) => amount);
      const share = exactSum(sharesBy.get(id) ?? [], (each) => each.share);
      return {
        agency: { id },
        incurred: moneyOf(
          exactSum(costs, ({ amount }) => amount),
          currency,
        ),
        incurredUnderAgreements: moneyOf(underAgreements, currency),
        share: moneyOf(share, currency),
        balance: moneyOf(underAgreements.minus(share), currency),
      };
    };
    const parties = agreements.flatMap((each) => each.parties.map(({ agencyId }) => agencyId));
    return distinct([...parties, ...costsBy.keys()])
      .filter((id) => maySee(standing, context.actor, id))
      .map(statementOf);
  });
}
