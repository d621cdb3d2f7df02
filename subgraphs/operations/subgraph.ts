import type { Subgraph } from '../../core/graph/subgraph';
import { OperationsFactsResolver, WorkAssignmentResolver, WorksheetResolver } from './assignments/resolver';
import { WorkAssignment } from './assignments/work-assignment';
import './events';
import { Operations1797811200004 } from './migrations/1797811200004-operations';
import { Incident, OperationalPeriod } from './references';
import { safety } from './safety/safety';

/** The work of each period, and what it lacks. */
export const operations: Subgraph = {
  name: 'operations',
  entities: [WorkAssignment, ...safety.entities],
  migrations: [Operations1797811200004],
  resolvers: [OperationsFactsResolver, WorkAssignmentResolver, WorksheetResolver, ...safety.resolvers],
  extends: [Incident, OperationalPeriod],
};
