import type { Subgraph } from '../../core/graph/subgraph';
import { rowById } from '../../core/lookups';
import { reactionResolver } from '../../domain/changes/reactions';
import '../../domain/contracts/coordination/events';
import { Agency } from './agencies/agency';
import { AgencyResolver } from './agencies/resolver';
import { ALERT_ENTITIES, ALERT_RESOLVERS } from './alerts/resolver';
import { BoardResolver } from './board/resolver';
import { dispatch } from './dispatch';
import { EmergencyDeclaration } from './emergency/declaration';
import { EmergencyResolver } from './emergency/resolver';
import { missingJournals } from './history/audit';
import { AgencyHistoryResolver, IncidentHistoryResolver } from './history/resolver';
import { Import } from './imports/import';
import { ImportResolver } from './imports/resolver';
import { Incident } from './incidents/incident';
import { findIncident } from './incidents/incidents';
import { IncidentResolver } from './incidents/resolver';
import { ChangeStream, ClosingStream } from './incidents/streams';
import { CONTACT_ERASURE } from './members/erasure';
import { Member } from './members/member';
import { AgencyMembersResolver, MemberResolver } from './members/resolver';
import { Message } from './messages/message';
import { messageResolvers } from './messages/resolver';
import { Coordination1797811200001 } from './migrations/1797811200001-coordination';
import { Ranking1797811200031 } from './migrations/1797811200031-ranking';
import { PublishedProfile1797811200045 } from './migrations/1797811200045-published-profile';
import { Messages1797811200061 } from './migrations/1797811200061-messages';
import { PublishedEmail1797811200082 } from './migrations/1797811200082-published-email';
import { Deliveries1797811200091 } from './migrations/1797811200091-deliveries';
import { Alerts1797811200100 } from './migrations/1797811200100-alerts';
import { RelayedIncidents1797811200111 } from './migrations/1797811200111-relayed-incidents';
import { SignIn1797811200120 } from './migrations/1797811200120-sign-in';
import { PublishedForCenters1798150784428 } from './migrations/1798150784428-published-for-centers';
import { OilSpills1798152400000 } from './migrations/1798152400000-oil-spills';
import { PublishedOilSpills1798156300000 } from './migrations/1798156300000-published-oil-spills';
import { Participant } from './participants/participant';
import { IncidentParticipantsResolver, ParticipantResolver } from './participants/resolver';
import { OperationalPeriod } from './periods/period';
import { findPeriod } from './periods/periods';
import { PeriodResolver } from './periods/resolver';
import { PositionAssignment } from './positions/assignment';
import { OrganizationResolver, PositionAssignmentResolver } from './positions/resolver';
import { Ranking } from './ranking/ranking';
import { IncidentRankResolver, RankingResolver } from './ranking/resolver';
import { reactor } from './reactor';
import { AcknowledgementStream } from './receipts/stream';
import { RegionResolver } from './regions/resolver';
import { RelayedIncidentResolver } from './relay/resolver';
import { IncidentSeal } from './relay/seal';
import { AccessLogRow } from './sharing/access-log';
import { SharingResolver } from './sharing/resolver';
import { Share } from './sharing/share';
import { SIGN_IN_ENTITIES, SIGN_IN_RESOLVERS } from './sign-in/resolver';
import { CoordinationFactsResolver } from './status-facts/resolver';
import { TokenResolver } from './tokens/resolver';
import { Token } from './tokens/token';

/** Agencies, their people, and who is what to each incident. */
export const coordination: Subgraph = {
  name: 'coordination',
  entities: [
    AccessLogRow,
    Agency,
    ...ALERT_ENTITIES,
    EmergencyDeclaration,
    Import,
    Incident,
    IncidentSeal,
    Member,
    Message,
    OperationalPeriod,
    Participant,
    PositionAssignment,
    Ranking,
    Share,
    ...SIGN_IN_ENTITIES,
    Token,
    ...dispatch.entities,
  ],
  migrations: [
    Coordination1797811200001,
    Ranking1797811200031,
    PublishedProfile1797811200045,
    Messages1797811200061,
    PublishedEmail1797811200082,
    Deliveries1797811200091,
    Alerts1797811200100,
    RelayedIncidents1797811200111,
    SignIn1797811200120,
    PublishedForCenters1798150784428,
    OilSpills1798152400000,
    PublishedOilSpills1798156300000,
  ],
  audit: { erasures: [CONTACT_ERASURE], faults: missingJournals },
  resolvers: [
    AgencyHistoryResolver,
    AgencyMembersResolver,
    AgencyResolver,
    ...ALERT_RESOLVERS,
    BoardResolver,
    CoordinationFactsResolver,
    EmergencyResolver,
    ImportResolver,
    IncidentHistoryResolver,
    IncidentParticipantsResolver,
    IncidentRankResolver,
    IncidentResolver,
    ChangeStream,
    ClosingStream,
    AcknowledgementStream,
    MemberResolver,
    ...messageResolvers,
    OrganizationResolver,
    ParticipantResolver,
    PeriodResolver,
    PositionAssignmentResolver,
    RankingResolver,
    RegionResolver,
    RelayedIncidentResolver,
    SharingResolver,
    ...SIGN_IN_RESOLVERS,
    TokenResolver,
    ...dispatch.resolvers,
    reactionResolver(reactor),
  ],
  reactor,
  entityLookups: {
    Agency: (context, id) => rowById(context, Agency, context.actor.kind === 'anonymous' ? null : id),
    Incident: findIncident,
    OperationalPeriod: findPeriod,
  },
};
