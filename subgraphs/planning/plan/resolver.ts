import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, type Reference } from '../../../core/graph/decorators';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { OperationalPeriod } from '../references';
import { cycleOf, planningCycle, type PlanningCycle } from './cycle';
import { PlanOrigin } from './origin';
import { originOf, startPlan } from './starting';

@Resolver(() => OperationalPeriod)
export class PlanResolver {
  @FieldResolver(() => planningCycle.output, {
    nullable: true,
    description: 'Its stage, what its plan still lacks and whose that is. For command.',
  })
  cycle(@Ctx() context: Context, @Root() period: Reference): Promise<PlanningCycle | null> {
    return cycleOf(context, period.id);
  }

  @FieldResolver(() => PlanOrigin, { nullable: true, description: 'What its plan was started from. For command.' })
  startedFrom(@Ctx() context: Context, @Root() period: Reference): Promise<PlanOrigin | null> {
    return originOf(context, period.id);
  }

  @Mutation(() => PlanOrigin, {
    description:
      'Fills a period’s empty blocks and its worksheet from the period before, or from a contingency plan. Nothing is signed. For the Planning Section Chief or above.',
  })
  startPlan(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The period to plan.') periodId: string,
    @Argument('contingencyPlanId', optional(id), 'One of the caller’s agency’s, or of the lead’s.')
    contingencyPlanId?: string | null,
  ): Promise<PlanOrigin> {
    return startPlan(context, periodId, contingencyPlanId ?? null);
  }
}
