import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { requireService } from '../../../core/access/actor';
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/db/lookups';
import { Argument, IncidentId, Inner, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { money, type Money } from '../../../core/values/measures';
import { id } from '../../../core/values/primitives';
import { financeFacts, type Facts } from '../../../forms/planning/ics209/facts';
import { Fund } from '../funds/fund';
import { Incident } from '../references';
import { Cost, costInput, type CostInput } from './cost';
import { costToDate, ledgerOf, recordCost, reverseCost } from './ledger';

const CostConnection = connectionOf('Cost', Cost);

@Resolver(() => Cost)
export class CostResolver {
  @FieldResolver(() => money.output, { description: 'Negative for a reversal.' })
  amount(@Root() { amount, currency }: Cost): Money {
    return { amount, currency };
  }

  @FieldResolver(() => Fund, { nullable: true, description: 'The fund that pays it.' })
  fund(@Ctx() context: Context, @Root() cost: Cost): Promise<Fund | null> {
    return rowById(context, Fund, cost.fundId);
  }

  @FieldResolver(() => Cost, { nullable: true, description: 'The entry that this one cancels.' })
  reverses(@Ctx() context: Context, @Root() cost: Cost): Promise<Cost | null> {
    return rowById(context, Cost, cost.reversesId);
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
    description: 'Its ledger, in the order recorded. For command.',
  })
  costs(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Cost> | null> {
    return ledgerOf(context, incident.id, page);
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description: 'The sum of its ledger; null while that has no entry. For command.',
  })
  costToDate(@Ctx() context: Context, @Root() incident: Reference): Promise<Money | null> {
    return costToDate(context, incident.id);
  }

  @Inner()
  @FieldResolver(() => financeFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  async financeFacts(@Ctx() context: Context, @Root() incident: Reference): Promise<Facts['finance']> {
    requireService(context.actor);
    return { costToDate: (await costToDate(context, incident.id))?.amount };
  }
}
