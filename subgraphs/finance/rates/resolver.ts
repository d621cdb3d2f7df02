import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { money, type Money } from '../../../core/values/measures';
import { id } from '../../../core/values/primitives';
import { Agency, Incident } from '../references';
import { Rate, rateInput, type RateInput } from './rate';
import { ratesOn, retireRate, setRate } from './rates';

const RateConnection = connectionOf('Rate', Rate);

@Resolver(() => Rate)
export class RateResolver {
  @FieldResolver(() => money.output, { description: 'The direct cost of one unit.' })
  amount(@Root() { amount, currency }: Rate): Money {
    return { amount, currency };
  }

  @FieldResolver(() => money.output, { nullable: true, description: 'Overhead on top of that.' })
  indirectAmount(@Root() { indirectAmount: amount, currency }: Rate): Money | null {
    return amount === null ? null : { amount, currency };
  }

  @FieldResolver(() => Agency, {
    nullable: true,
    description: 'The agency whose resources it is for. Null for anyone’s.',
  })
  agency(@Root() { agencyId }: Rate): Reference | null {
    return agencyId ? { id: agencyId } : null;
  }

  @Mutation(() => Rate, {
    description:
      'Sets a rate in place of any for the same resources, and costs the time that was waiting for one. For the Cost Unit, the Procurement Unit or above.',
  })
  setRate(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', rateInput, 'The rate.') input: RateInput,
  ): Promise<Rate> {
    return setRate(context, incidentId, input);
  }

  @Mutation(() => Rate, { description: 'Stops using a rate. For the Cost Unit, the Procurement Unit or above.' })
  retireRate(
    @Ctx() context: Context,
    @Argument('id', id, 'The rate.') rateId: string,
    @Reason() reason: string,
  ): Promise<Rate> {
    return retireRate(context, rateId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentRatesResolver {
  @FieldResolver(() => RateConnection, {
    nullable: true,
    description: 'The rates in force, oldest first. For command; a partner gets its own agency’s.',
  })
  rates(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Rate> | null> {
    return ratesOn(context, incident.id, page);
  }
}
