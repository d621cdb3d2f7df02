import type { Subgraph } from '../../core/graph/subgraph';
import { Deployment } from './deployments/deployment';
import { DeploymentResolver, IncidentDeploymentsResolver, ResourceDeploymentsResolver } from './deployments/resolver';
import { RosterResolver } from './deployments/roster-resolver';
import './events';
import { Logistics1797811200003 } from './migrations/1797811200003-logistics';
import { Incident } from './references';
import { ResourceResolver } from './resources/resolver';
import { Resource } from './resources/resource';

/** Agencies' resources, and their stays with incidents. */
export const logistics: Subgraph = {
  name: 'logistics',
  entities: [Deployment, Resource],
  migrations: [Logistics1797811200003],
  resolvers: [
    DeploymentResolver,
    IncidentDeploymentsResolver,
    ResourceDeploymentsResolver,
    ResourceResolver,
    RosterResolver,
  ],
  extends: [Incident],
};
