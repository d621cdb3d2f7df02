import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById, rowsBy } from '../../../core/lookups';
import { money, type Money } from '../../../core/values/measures';
import { id, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Fund } from '../funds/fund';
import { fundOf } from '../funds/funds';
import { Obligation } from '../obligations/obligation';
import { obligationOf } from '../obligations/obligations';
import { Agency, Incident } from '../references';
import { Cost, costInput, type CostInput } from './cost';
import { ledgerOf, recordCost, reverseCost } from './ledger';
import { costToDate, dailyCost, dailyCostsOf, type DailyCost } from './totals';

const CostConnection = connectionOf('Cost', Cost);
const DailyCostConnection = connectionOf('DailyCost', dailyCost.output);

@Resolver(() => Cost)
export class CostResolver {
  @FieldResolver(() => money.output, { description: 'In the incident’s currency. Negative for a reversal.' })
  amount(@Root() { amount, currency }: Cost): Money {
    return { amount, currency };
  }

  @FieldResolver(() => money.output, { nullable: true, description: 'The sum before it was converted, if it was.' })
  original(@Root() { originalAmount: amount, originalCurrency: currency }: Cost): Money | null {
    return amount && currency ? { amount, currency } : null;
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The agency that incurred it, where one is named.' })
  agency(@Root() { agencyId }: Cost): Reference | null {
    return agencyId ? { id: agencyId } : null;
  }

  @FieldResolver(() => Fund, { nullable: true, description: 'The fund that pays it. For command.' })
  fund(@Ctx() context: Context, @Root() cost: Cost): Promise<Fund | null> {
    return fundOf(context, cost);
  }

  @FieldResolver(() => Obligation, { nullable: true, description: 'The obligation that it replaces. For command.' })
  obligation(@Ctx() context: Context, @Root() cost: Cost): Promise<Obligation | null> {
    return obligationOf(context, cost);
  }

  @FieldResolver(() => Cost, { nullable: true, description: 'The entry that this one cancels.' })
  reverses(@Ctx() context: Context, @Root() cost: Cost): Promise<Cost | null> {
    return rowById(context, Cost, cost.reversesId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether a later entry cancels it.' })
  async reversed(@Ctx() context: Context, @Root() cost: Cost): Promise<boolean> {
    return (await rowsBy(context, Cost, ['reversesId', cost.id])).length > 0;
  }

  @FieldResolver(() => Cost, { nullable: true, description: 'For an offset, the invoice that it adjusts.' })
  offsets(@Ctx() context: Context, @Root() cost: Cost): Promise<Cost | null> {
    return rowById(context, Cost, cost.kind === 'OFFSET' ? cost.sourceId : null);
  }

  @Mutation(() => Cost, { description: 'Adds a cost to the ledger. For the Cost Unit or above.' })
  recordCost(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', costInput, 'The cost.') input: CostInput,
  ): Promise<Cost> {
    return recordCost(context, incidentId, input);
  }

  @Mutation(() => Cost, {
    description: 'Cancels a cost with an equal and opposite entry, which it returns. For the Cost Unit or above.',
  })
  reverseCost(
    @Ctx() context: Context,
    @Argument('id', id, 'The cost.') costId: string,
    @Reason() reason: string,
  ): Promise<Cost> {
    return reverseCost(context, costId, reason);
  }
}

@Resolver(() => Incident)
export class LedgerResolver {
  @FieldResolver(() => CostConnection, {
    nullable: true,
    description: 'Its ledger, in the order recorded. For command; a partner gets its own agency’s entries.',
  })
  costs(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('newestFirst', optional(yesNo), 'Start from the last that was recorded.')
    newestFirst: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Cost> | null> {
    return ledgerOf(context, incident.id, newestFirst ?? false, page);
  }

  @FieldResolver(() => DailyCostConnection, {
    nullable: true,
    description: 'Each day that has an entry, oldest first. For command; a partner gets its own agency’s costs.',
  })
  dailyCosts(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('fundId', optional(id), 'Only what was charged to this fund. For command.')
    fundId: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<DailyCost> | null> {
    return dailyCostsOf(context, incident.id, fundId ?? null, page);
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description: 'The sum of its ledger; null while that has no entry. For command.',
  })
  costToDate(@Ctx() context: Context, @Root() incident: Reference): Promise<Money | null> {
    return costToDate(context, incident.id);
  }
}
