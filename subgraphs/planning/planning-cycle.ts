import { documentResolvers } from '../../records/documents/resolver';
import { ContingencyPlan } from './contingency/contingency-plan';
import { ContingencyPlanResolver } from './contingency/resolver';
import { actionPlan } from './plan/action-plan';
import { PlanOrigin } from './plan/origin';
import { PlanResolver } from './plan/resolver';
import { OperationalPeriod } from './references';

/** A period's plan, from what it starts with to its approval. */
export const planningCycle = {
  entities: [ContingencyPlan, PlanOrigin],
  resolvers: [ContingencyPlanResolver, PlanResolver, ...documentResolvers(OperationalPeriod, actionPlan)],
};
