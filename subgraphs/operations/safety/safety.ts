import { safetyAnalysis } from './analysis/document';
import { WorkHazardResolver } from './analysis/resolver';
import { WorkHazard } from './analysis/work-hazard';
import { safetyMessage } from './message';
import { Mishap } from './mishaps/mishap';
import { IncidentMishapsResolver, MishapResolver } from './mishaps/resolver';
import { sitePlan } from './site-plan';

/** The Safety Officer's forms and registers. */
export const safety = {
  entities: [Mishap, WorkHazard],
  resolvers: [
    IncidentMishapsResolver,
    MishapResolver,
    WorkHazardResolver,
    ...safetyAnalysis,
    ...safetyMessage,
    ...sitePlan,
  ],
} as const;
