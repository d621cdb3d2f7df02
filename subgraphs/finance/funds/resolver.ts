import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { moneyOf } from '../../../core/values/currencies';
import { Exact } from '../../../core/values/exact';
import { money, type Money } from '../../../core/values/measures';
import { amount, id } from '../../../core/values/primitives';
import { spentFrom } from '../ledger/totals';
import { Incident } from '../references';
import { Fund, fundInput, fundRules, type FundInput, type FundRules } from './fund';
import { addFund, fundsOf, setFundCeiling, setFundRules } from './funds';
import { committedFrom, nearCeiling, obligatedFrom } from './position';

@Resolver(() => Fund)
export class FundResolver {
  @FieldResolver(() => money.output, { description: 'The most that it is meant to pay.' })
  ceiling(@Root() fund: Fund): Money {
    return { amount: fund.ceiling, currency: fund.currency };
  }

  @FieldResolver(() => money.output, { description: 'The sum of the costs charged to it.' })
  async spent(@Ctx() context: Context, @Root() fund: Fund): Promise<Money> {
    return { amount: await spentFrom(context, fund), currency: fund.currency };
  }

  @FieldResolver(() => money.output, { description: 'What its orders are expected to cost, beyond what is spent.' })
  async obligated(@Ctx() context: Context, @Root() fund: Fund): Promise<Money> {
    return moneyOf(await obligatedFrom(context, fund), fund.currency);
  }

  @FieldResolver(() => money.output, {
    description: 'Its ceiling less what is spent and obligated. It can be negative.',
  })
  async remaining(@Ctx() context: Context, @Root() fund: Fund): Promise<Money> {
    return moneyOf(new Exact(fund.ceiling).minus(await committedFrom(context, fund)), fund.currency);
  }

  @FieldResolver(() => Boolean, { description: 'True from 80% of the ceiling, counting what is spent and obligated.' })
  nearCeiling(@Ctx() context: Context, @Root() fund: Fund): Promise<boolean> {
    return nearCeiling(context, fund);
  }

  @Mutation(() => Fund, { description: 'Adds a fund to an incident. For the Finance Section Chief or above.' })
  addFund(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', fundInput, 'The fund.') input: FundInput,
  ): Promise<Fund> {
    return addFund(context, incidentId, input);
  }

  @Mutation(() => Fund, { description: 'Raises or lowers a fund’s ceiling. For the Finance Section Chief or above.' })
  setFundCeiling(
    @Ctx() context: Context,
    @Argument('id', id, 'The fund.') fundId: string,
    @Argument('ceiling', amount, 'The new ceiling.') ceiling: string,
    @Reason() reason: string,
  ): Promise<Fund> {
    return setFundCeiling(context, fundId, ceiling, reason);
  }

  @Mutation(() => Fund, {
    description: 'Says which orders a fund pays for from now on. For the Finance Section Chief or above.',
  })
  setFundRules(
    @Ctx() context: Context,
    @Argument('id', id, 'The fund.') fundId: string,
    @Argument('input', fundRules, 'The rules.') input: FundRules,
  ): Promise<Fund> {
    return setFundRules(context, fundId, input);
  }
}

@Resolver(() => Incident)
export class IncidentFundsResolver {
  @FieldResolver(() => [Fund], { nullable: true, description: 'Its funds, oldest first. For command.' })
  funds(@Ctx() context: Context, @Root() incident: Reference): Promise<Fund[] | null> {
    return fundsOf(context, incident.id);
  }
}
