import type { Subgraph } from '../../core/graph/subgraph';
import './events';
import { Fund } from './funds/fund';
import { FundResolver, IncidentFundsResolver } from './funds/resolver';
import { Cost } from './ledger/cost';
import { CostResolver, LedgerResolver } from './ledger/resolver';
import { Finance1797811200005 } from './migrations/1797811200005-finance';
import { Incident } from './references';

/** Funds, and the ledger of what each incident has cost. */
export const finance: Subgraph = {
  name: 'finance',
  entities: [Cost, Fund],
  migrations: [Finance1797811200005],
  resolvers: [CostResolver, FundResolver, IncidentFundsResolver, LedgerResolver],
  extends: [Incident],
};
