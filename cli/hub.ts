import { federate } from '../core/graph/federation';
import type { PlannerFactory } from '../core/graph/planners';
import { linkInMemory, type SubgraphLink } from '../core/graph/subgraph';
import type { Address } from '../core/http/listen';
import type { Platform } from '../core/platform';
import type { SubgraphName } from '../core/roles/roles';
import { startGateway, type GatewayOptions } from '../gateway/gateway';
import { installAdminToken, makeAdminToken } from '../subgraphs/coordination/tokens/hub-administrator';
import { startWorkers } from '../workers/workers';
import { buildGraph, type BuiltGraph } from './composed';
import { withPartners } from './partners';
import { openPlatform, type PlatformOptions } from './platform';
import { startAll } from './teardown';

export interface HubOptions extends PlatformOptions, Address, Pick<GatewayOptions, 'demoRoles'> {
  /** Built at the start, unless one is at hand. */
  readonly graph?: BuiltGraph;
  /** Defaults to the fastest that runs on this machine. */
  readonly planner?: PlannerFactory;
  /** Stands between the graph and each subgraph, to watch or to disturb the calls. */
  readonly intercept?: (name: SubgraphName, link: SubgraphLink) => SubgraphLink;
}

export interface Hub {
  readonly url: string;
  readonly platform: Platform;
  /** The hub administrator's token, if this start has just made it. */
  readonly newAdminToken: string | null;
  stop(): Promise<void>;
}

/** Every role in one process, with the subgraphs called in memory. */
export function startHub(options: HubOptions): Promise<Hub> {
  const { log, planner } = options;
  const intercept = options.intercept ?? ((_, link) => link);
  return startAll(async (teardown) => {
    const platform = await openPlatform(options, teardown);
    await installAdminToken(platform);
    const { subgraphs, composition } = options.graph ?? buildGraph();
    const links = Object.fromEntries(
      subgraphs.map((each) => [each.name, intercept(each.name, linkInMemory(each, platform))]),
    );
    const federation = await federate(composition, links, log, planner);

    // Workers stop after the gateway, so that a request that waits for a draft can still finish.
    teardown.add(startWorkers(platform, federation.inner));
    const served = await withPartners(platform, { subgraphs, composition, links, federation, planner }, teardown);
    const gateway = await startGateway(platform, served, options);
    teardown.add(() => gateway.stop());
    return { url: gateway.url, platform, newAdminToken: await makeAdminToken(platform) };
  });
}
