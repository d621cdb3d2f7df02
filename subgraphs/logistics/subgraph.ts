import type { Subgraph } from '../../core/graph/subgraph';
import { reactionResolver } from '../../domain/changes/reactions';
import '../../domain/contracts/logistics/events';
import { Allocation } from './allocations/allocation';
import { AllocationResolver, AllocationStream, IncidentAllocationsResolver } from './allocations/resolver';
import { Deployment } from './deployments/deployment';
import { DeploymentResolver, IncidentDeploymentsResolver, ResourceDeploymentsResolver } from './deployments/resolver';
import { RosterResolver } from './deployments/roster-resolver';
import { MoveStream } from './deployments/stream';
import { Logistics1797811200003 } from './migrations/1797811200003-logistics';
import { Requests1797811200010 } from './migrations/1797811200010-requests';
import { Scene1797811200020 } from './migrations/1797811200020-scene';
import { SharedResources1797811200030 } from './migrations/1797811200030-shared-resources';
import { PublishedRoster1797811200040 } from './migrations/1797811200040-published-roster';
import { PublishedDemand1797811200062 } from './migrations/1797811200062-published-demand';
import { PublishedMakes1797811200071 } from './migrations/1797811200071-published-makes';
import { Channels1797811200080 } from './migrations/1797811200080-channels';
import { ordering } from './ordering';
import { reactor } from './reactor';
import { Incident, OperationalPeriod, Supply } from './references';
import { AvailabilityStream } from './resources/availability';
import { ResourceResolver } from './resources/resolver';
import { Resource } from './resources/resource';
import { SupplyResolver } from './resources/supply-resolver';
import { scene } from './scene';
import { services } from './services';

/** Agencies' resources, the requests and orders that call for them, and their stays with incidents. */
export const logistics: Subgraph = {
  name: 'logistics',
  entities: [Allocation, Deployment, Resource, ...ordering.entities, ...scene.entities, ...services.entities],
  migrations: [
    Logistics1797811200003,
    Requests1797811200010,
    Scene1797811200020,
    SharedResources1797811200030,
    PublishedRoster1797811200040,
    PublishedDemand1797811200062,
    Channels1797811200080,
    PublishedMakes1797811200071,
  ],
  resolvers: [
    AllocationResolver,
    AllocationStream,
    AvailabilityStream,
    MoveStream,
    IncidentAllocationsResolver,
    SupplyResolver,
    DeploymentResolver,
    IncidentDeploymentsResolver,
    ResourceDeploymentsResolver,
    ResourceResolver,
    RosterResolver,
    ...ordering.resolvers,
    ...scene.resolvers,
    ...services.resolvers,
    reactionResolver(reactor),
  ],
  reactor,
  entityLookups: ordering.entityLookups,
  extends: [Incident, OperationalPeriod, Supply],
};
