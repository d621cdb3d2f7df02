import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { interval, type Interval } from '../../../core/values/measures';
import { id } from '../../../core/values/primitives';
import { Incident } from '../incidents/incident';
import { OperationalPeriod } from './period';
import { addOperationalPeriod, findPeriod, periodsOf, rescheduleOperationalPeriod } from './periods';

@Resolver(() => Incident)
export class PeriodResolver {
  @Query(() => OperationalPeriod, { nullable: true, description: 'One period. For command and partners.' })
  operationalPeriod(
    @Ctx() context: Context,
    @Argument('id', id, 'The period.') periodId: string,
  ): Promise<OperationalPeriod | null> {
    return findPeriod(context, periodId);
  }

  @FieldResolver(() => [OperationalPeriod], {
    nullable: true,
    description: 'Its periods, in order. For command and partners.',
  })
  operationalPeriods(@Ctx() context: Context, @Root() incident: Incident): Promise<OperationalPeriod[] | null> {
    return periodsOf(context, incident.id);
  }

  @Mutation(() => OperationalPeriod, {
    description: 'Adds the next period, after the last one. For the Planning Section Chief or above.',
  })
  addOperationalPeriod(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', interval, 'When it runs.') times: Interval,
  ): Promise<OperationalPeriod> {
    return addOperationalPeriod(context, incidentId, times);
  }

  @Mutation(() => OperationalPeriod, {
    description: 'Moves a period’s start or end. For the Planning Section Chief or above.',
  })
  rescheduleOperationalPeriod(
    @Ctx() context: Context,
    @Argument('id', id, 'The period.') periodId: string,
    @Argument('input', interval, 'When it runs.') times: Interval,
  ): Promise<OperationalPeriod> {
    return rescheduleOperationalPeriod(context, periodId, times);
  }
}
