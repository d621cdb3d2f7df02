import { buildSubgraph, linkInMemory } from '../core/graph/federated-subgraph';
import type { Federation } from '../core/graph/federation';
import { federate, type PlannerFactory } from '../core/graph/planners';
import type { SubgraphLink } from '../core/graph/subgraph';
import { lazy } from '../core/lazy';
import type { Platform } from '../core/platform';
import type { SubgraphName } from '../core/roles';
import { composition } from './composed';
import { withPartners } from './partners';
import { SUBGRAPHS } from './subgraphs';
import type { Teardown } from './teardown';

export interface Planning {
  /** Defaults to the fastest that runs on this machine. */
  readonly planner?: PlannerFactory;
  /** Stands between the planner and each subgraph, to watch or to disturb the calls. */
  readonly intercept?: (name: SubgraphName, link: SubgraphLink) => SubgraphLink;
}

export const builtSubgraphs = lazy(() => SUBGRAPHS.map(buildSubgraph));

/** The hub's own subgraphs, called in memory by a planner, and any partners' beside them. */
export async function federateInMemory(
  platform: Platform,
  { planner, intercept = (_, link) => link }: Planning,
  teardown: Teardown,
): Promise<Federation> {
  const subgraphs = builtSubgraphs();
  const links = Object.fromEntries(
    subgraphs.map((each) => [each.name, intercept(each.name, linkInMemory(each, platform))]),
  );
  const federation = await federate(composition(), links, platform.log, planner);
  return withPartners(platform, { subgraphs, composition: composition(), links, federation, planner }, teardown);
}
