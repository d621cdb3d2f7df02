import { OperationsFactsResolver, WorkAssignmentResolver, WorksheetResolver } from './assignments/resolver';
import { WorkAssignment } from './assignments/work-assignment';
import { Division } from './divisions/division';
import { DivisionResolver, IncidentDivisionsResolver } from './divisions/resolver';

/** The features that say who does what in each period, and with which resources. */
export const tactics = {
  entities: [Division, WorkAssignment],
  resolvers: [
    DivisionResolver,
    IncidentDivisionsResolver,
    OperationsFactsResolver,
    WorkAssignmentResolver,
    WorksheetResolver,
  ],
} as const;
