import type { Subgraph } from '../../core/graph/subgraph';
import { reactionResolver } from '../../domain/changes/reactions';
import '../../domain/contracts/finance/events';
import { Audit } from './audits/audit';
import { RequestFile } from './audits/files';
import { AuditResolver, IncidentAuditsResolver } from './audits/resolver';
import { Claim } from './claims/claim';
import { ClaimResolver, IncidentClaimsResolver } from './claims/resolver';
import { FundForecastResolver, IncidentForecastResolver } from './forecast/resolver';
import { Fund } from './funds/fund';
import { FundResolver, IncidentFundsResolver } from './funds/resolver';
import { Cost } from './ledger/cost';
import { CostResolver, LedgerResolver } from './ledger/resolver';
import { DecisionMemo } from './memos/memo';
import { DecisionMemoResolver, IncidentMemosResolver } from './memos/resolver';
import { Finance1797811200005 } from './migrations/1797811200005-finance';
import { PublishedFunds1797811200046 } from './migrations/1797811200046-published-funds';
import { Obligation } from './obligations/obligation';
import { IncidentObligationsResolver, ObligationResolver } from './obligations/resolver';
import { Rate } from './rates/rate';
import { IncidentRatesResolver, RateResolver } from './rates/resolver';
import { reactor } from './reactor';
import { Incident } from './references';
import { Agreement } from './sharing/agreement';
import { AgreementResolver, CostSharesResolver, IncidentCostSharingResolver } from './sharing/resolver';
import { Stay } from './stays/stay';
import { IncidentTimeResolver, TimeRecordResolver } from './time/resolver';
import { TimeRecord } from './time/time-record';

/** What each incident has cost, has promised and is going to cost, and who pays. */
export const finance: Subgraph = {
  name: 'finance',
  entities: [Agreement, Audit, Claim, Cost, DecisionMemo, Fund, Obligation, Rate, RequestFile, Stay, TimeRecord],
  migrations: [Finance1797811200005, PublishedFunds1797811200046],
  resolvers: [
    AgreementResolver,
    AuditResolver,
    ClaimResolver,
    CostResolver,
    CostSharesResolver,
    DecisionMemoResolver,
    FundForecastResolver,
    FundResolver,
    IncidentAuditsResolver,
    IncidentClaimsResolver,
    IncidentCostSharingResolver,
    IncidentForecastResolver,
    IncidentFundsResolver,
    IncidentMemosResolver,
    IncidentObligationsResolver,
    IncidentRatesResolver,
    IncidentTimeResolver,
    LedgerResolver,
    ObligationResolver,
    RateResolver,
    TimeRecordResolver,
    reactionResolver(reactor),
  ],
  reactor,
  extends: [Incident],
};
