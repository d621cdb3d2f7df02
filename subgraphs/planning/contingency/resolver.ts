import { Args, Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { hazard, type Hazard } from '../../../domain/vocabulary/hazards';
import { ContingencyPlan, contingencyPlanInput, type ContingencyPlanInput } from './contingency-plan';
import {
  addContingencyPlan,
  contingencyPlansOf,
  reviseContingencyPlan,
  withdrawContingencyPlan,
} from './contingency-plans';

const ContingencyPlanConnection = connectionOf('ContingencyPlan', ContingencyPlan);

const PlanId = (): ParameterDecorator => Argument('id', id, 'The contingency plan.');
const Input = (): ParameterDecorator => Argument('input', contingencyPlanInput, 'The plan, whole.');

@Resolver()
export class ContingencyPlanResolver {
  @Query(() => ContingencyPlanConnection, { description: 'The caller’s agency’s contingency plans that stand.' })
  contingencyPlans(
    @Ctx() context: Context,
    @Argument('hazard', optional(hazard), 'Only those for this hazard.') wanted: Hazard | null | undefined,
    @Args(() => PageArgs) args: PageArgs,
  ): Promise<Page<ContingencyPlan>> {
    return contingencyPlansOf(context, wanted ?? null, args);
  }

  @Mutation(() => ContingencyPlan, { description: 'Keeps a plan for the caller’s agency. For any of its members.' })
  addContingencyPlan(@Ctx() context: Context, @Input() input: ContingencyPlanInput): Promise<ContingencyPlan> {
    return addContingencyPlan(context, input);
  }

  @Mutation(() => ContingencyPlan, {
    description: 'Replaces a contingency plan. CONFLICT where it has been revised since `version` was read.',
  })
  reviseContingencyPlan(
    @Ctx() context: Context,
    @PlanId() planId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Input() input: ContingencyPlanInput,
  ): Promise<ContingencyPlan> {
    return reviseContingencyPlan(context, planId, version, input);
  }

  @Mutation(() => ContingencyPlan, { description: 'Takes a contingency plan out of use. Plans made from it stay.' })
  withdrawContingencyPlan(
    @Ctx() context: Context,
    @PlanId() planId: string,
    @Reason() reason: string,
  ): Promise<ContingencyPlan> {
    return withdrawContingencyPlan(context, planId, reason);
  }
}
