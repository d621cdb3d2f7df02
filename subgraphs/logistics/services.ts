import { radioPlan } from './communications/radio-plan';
import { medicalPlan } from './medical/document';

/** The Service Branch's part of the plan: communications, and medical care for responders. */
export const services = {
  entities: [],
  resolvers: [...medicalPlan, ...radioPlan],
} as const;
