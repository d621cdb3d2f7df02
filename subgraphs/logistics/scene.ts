import { checkInList, inventory } from './check-in/documents';
import { CheckInResolver } from './check-in/resolver';
import { CheckOut } from './demobilization/check-out';
import { DemobilizationPlanResolver, DemobilizationResolver } from './demobilization/resolver';
import { needsAssessment } from './facilities/document';
import { Facility } from './facilities/facility';
import { FacilityResolver } from './facilities/resolver';
import { propertyRecord } from './property/document';
import { PropertyIssue } from './property/property-issue';
import { DeploymentPropertyResolver, IncidentPropertyResolver, PropertyResolver } from './property/resolver';
import { cardRack, statusChangeList } from './status/documents';
import { StatusResolver } from './status/resolver';
import { StatusChange } from './status/status-change';
import { DeploymentTeamResolver, IncidentTeamsResolver, TeamResolver } from './teams/resolver';
import { Team } from './teams/team';

/** The features that follow resources on an incident, from check-in to release. */
export const scene = {
  entities: [CheckOut, Facility, PropertyIssue, StatusChange, Team],
  resolvers: [
    CheckInResolver,
    DemobilizationPlanResolver,
    DemobilizationResolver,
    DeploymentPropertyResolver,
    DeploymentTeamResolver,
    FacilityResolver,
    IncidentPropertyResolver,
    IncidentTeamsResolver,
    PropertyResolver,
    StatusResolver,
    TeamResolver,
    ...cardRack,
    ...checkInList,
    ...inventory,
    ...needsAssessment,
    ...propertyRecord,
    ...statusChangeList,
  ],
} as const;
