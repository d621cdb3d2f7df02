import type { Subgraph } from '../../core/graph/subgraph';
import '../../domain/contracts/planning/events';
import { Attachment, AttachmentContent } from './attachments/attachment';
import { alteredAttachments } from './attachments/audit';
import { AttachmentResolver, IncidentAttachmentsResolver } from './attachments/resolver';
import { FormResolver } from './declarations/resolver';
import { DocumentIndexResolver } from './documents/resolver';
import { FigureReport } from './figures/figure-report';
import { FigureReportResolver, IncidentFiguresResolver } from './figures/resolver';
import { FigureTableResolver } from './figures/table-resolver';
import { alteredReports } from './ics209/audit';
import { DraftRequest } from './ics209/draft-request';
import { Report } from './ics209/report';
import { Ics209Resolver } from './ics209/resolver';
import { ReportSeriesResolver } from './ics209/series-resolver';
import { Ics209StreamResolver } from './ics209/stream-resolver';
import { Ics209WorkerResolver } from './ics209/worker-resolver';
import { Planning1797811200002 } from './migrations/1797811200002-planning';
import { Plans1797811200047 } from './migrations/1797811200047-plans';
import { Attachments1797811200050 } from './migrations/1797811200050-attachments';
import { Registers1797811200060 } from './migrations/1797811200060-registers';
import { PublishedReports1797811200090 } from './migrations/1797811200090-published-reports';
import { ReportingRules1797811200092 } from './migrations/1797811200092-reporting-rules';
import { RelayedReports1797811200112 } from './migrations/1797811200112-relayed-reports';
import { PublishedDisclosure1797811200113 } from './migrations/1797811200113-published-disclosure';
import { RelayedComparisons1798150784429 } from './migrations/1798150784429-relayed-comparisons';
import { Corrections1798150920000 } from './migrations/1798150920000-corrections';
import { FiguresByArea1798151452851 } from './migrations/1798151452851-figures-by-area';
import { planningCycle } from './planning-cycle';
import { OperationalPeriod } from './references';
import { RegionTotalsResolver } from './region/resolver';
import { registers } from './registers';
import { RelayPlace } from './relay/place';
import { RelayResolver } from './relay/resolver';
import { ReportSeal } from './relay/seal';
import { reporting } from './reporting/resolver';
import { SituationResolver } from './situation/resolver';
import { Situation } from './situation/situation';

/** The situation, the figures, and the ICS 209 that is made from them. */
export const planning: Subgraph = {
  name: 'planning',
  entities: [
    ...planningCycle.entities,
    ...registers.entities,
    Attachment,
    AttachmentContent,
    DraftRequest,
    FigureReport,
    Report,
    Situation,
    RelayPlace,
    ReportSeal,
    ...reporting.entities,
  ],
  migrations: [
    Planning1797811200002,
    Plans1797811200047,
    Attachments1797811200050,
    Registers1797811200060,
    RelayedReports1797811200112,
    PublishedReports1797811200090,
    ReportingRules1797811200092,
    PublishedDisclosure1797811200113,
    RelayedComparisons1798150784429,
    Corrections1798150920000,
    FiguresByArea1798151452851,
  ],
  audit: {
    async *faults(snapshot) {
      yield* alteredReports(snapshot);
      yield* alteredAttachments(snapshot);
    },
  },
  resolvers: [
    AttachmentResolver,
    IncidentAttachmentsResolver,
    DocumentIndexResolver,
    FigureReportResolver,
    FigureTableResolver,
    FormResolver,
    Ics209Resolver,
    ReportSeriesResolver,
    Ics209StreamResolver,
    Ics209WorkerResolver,
    IncidentFiguresResolver,
    ...registers.resolvers,
    ...planningCycle.resolvers,
    RegionTotalsResolver,
    RelayResolver,
    SituationResolver,
    ...reporting.resolvers,
  ],
  extends: [OperationalPeriod],
};
