import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, type Reference } from '../../../core/graph/decorators';
import { money, type Money } from '../../../core/values/measures';
import { instant } from '../../../core/values/primitives';
import { financeFacts, type Facts } from '../../../forms/planning/ics209/facts';
import { Fund } from '../funds/fund';
import { Incident } from '../references';
import { burnRate, burnRateOf, ceilingReachedOn, factsFor209, projectedCost, type BurnRate } from './forecasts';

@Resolver(() => Fund)
export class FundForecastResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'The day, as YYYY-MM-DD in the incident’s zone, on which the burn rate takes it to its ceiling. Today where it is there already, and null where it is not heading there.',
  })
  ceilingReachedOn(@Ctx() context: Context, @Root() fund: Fund): Promise<string | null> {
    return ceilingReachedOn(context, fund);
  }
}

@Resolver(() => Incident)
export class IncidentForecastResolver {
  @FieldResolver(() => burnRate.output, {
    nullable: true,
    description: 'What it costs a day; null while no rate tells. For command.',
  })
  burnRate(@Ctx() context: Context, @Root() incident: Reference): Promise<BurnRate | null> {
    return burnRateOf(context, incident.id);
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description:
      'What it will have cost by some date, from the ledger, the obligations and the burn rate; null without a burn rate. For command.',
  })
  projectedCost(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('until', instant, 'When the response would end. A day that has begun counts whole.') until: string,
  ): Promise<Money | null> {
    return projectedCost(context, incident.id, until);
  }

  @Inner()
  @FieldResolver(() => financeFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  financeFacts(@Ctx() context: Context, @Root() incident: Reference): Promise<Facts['finance']> {
    return factsFor209(context, incident.id);
  }
}
