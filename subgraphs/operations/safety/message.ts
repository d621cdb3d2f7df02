import { ics208 } from '../../../forms/operations/ics208';
import { documentResolvers } from '../../../records/documents/resolver';
import { OperationalPeriod } from '../references';

const PLAN_NOT_LOCATED = {
  code: 'SITE_SAFETY_PLAN_NOT_LOCATED',
  block: 4,
  message: 'A site safety plan is required, and the form does not say where to find it.',
};

export const safetyMessage = documentResolvers(OperationalPeriod, {
  form: ics208,
  warn: (_context, _scope, { siteSafetyPlanRequired, siteSafetyPlanLocation }) =>
    siteSafetyPlanRequired && !siteSafetyPlanLocation ? [PLAN_NOT_LOCATED] : [],
});
