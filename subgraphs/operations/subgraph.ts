import type { Subgraph } from '../../core/graph/subgraph';
import { reactionResolver } from '../../domain/changes/reactions';
import '../../domain/contracts/operations/events';
import { Operations1797811200004 } from './migrations/1797811200004-operations';
import { Tactics1797811200070 } from './migrations/1797811200070-tactics';
import { PublishedBranches1797811200079 } from './migrations/1797811200079-published-branches';
import { Safety1797811200081 } from './migrations/1797811200081-safety';
import { PublishedWork1797811200083 } from './migrations/1797811200083-published-work';
import { reactor } from './reactor';
import { Incident, OperationalPeriod } from './references';
import { safety } from './safety/safety';
import { tactics } from './tactics';

/** The work of each period, and what it lacks. */
export const operations: Subgraph = {
  name: 'operations',
  entities: [...tactics.entities, ...safety.entities],
  migrations: [
    Operations1797811200004,
    Tactics1797811200070,
    PublishedBranches1797811200079,
    Safety1797811200081,
    PublishedWork1797811200083,
  ],
  resolvers: [...tactics.resolvers, ...safety.resolvers, reactionResolver(reactor)],
  reactor,
  extends: [Incident, OperationalPeriod],
};
