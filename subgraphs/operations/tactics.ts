import { airSummary } from './air/document';
import { Mission } from './air/mission';
import { MissionResolver } from './air/resolver';
import { workAnalysis } from './analysis/document';
import { planningWorksheet } from './assignments/document';
import { OperationsFactsResolver, RequirementResolver, WorkAssignmentResolver } from './assignments/resolver';
import { WorkAssignment } from './assignments/work-assignment';
import { periodDebrief } from './debriefs/document';
import { DebriefResolver } from './debriefs/resolver';
import { Division } from './divisions/division';
import { DivisionResolver, IncidentDivisionsResolver } from './divisions/resolver';
import { assignmentAttachment, assignmentList } from './lists/documents';
import { OperationsWarningsResolver } from './warnings/resolver';

/** The features that say who does what in each period, and with which resources. */
export const tactics = {
  entities: [Division, Mission, WorkAssignment],
  resolvers: [
    DebriefResolver,
    DivisionResolver,
    IncidentDivisionsResolver,
    MissionResolver,
    OperationsFactsResolver,
    OperationsWarningsResolver,
    RequirementResolver,
    WorkAssignmentResolver,
    ...airSummary,
    ...assignmentAttachment,
    ...assignmentList,
    ...periodDebrief,
    ...planningWorksheet,
    ...workAnalysis,
  ],
} as const;
