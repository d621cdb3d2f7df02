import type { Federation } from '../core/graph/federation';
import { fuse, fusedFederation } from '../core/graph/fusion';
import type { Address } from '../core/http/listen';
import { lazy } from '../core/lazy';
import type { Platform } from '../core/platform';
import { startGateway, type GatewayOptions } from '../gateway/gateway';
import { installAdminToken, makeAdminToken } from '../subgraphs/coordination/tokens/hub-administrator';
import { startWorkers } from '../workers/workers';
import { composition } from './composed';
import type { Planning } from './in-memory';
import { openPlatform, type PlatformOptions } from './platform';
import { SUBGRAPHS } from './subgraphs';
import { startAll, type Teardown } from './teardown';

export interface HubOptions extends PlatformOptions, Address, Pick<GatewayOptions, 'demoRoles'> {
  /** Has the subgraphs called through a planner, as they are in a cluster. */
  readonly planning?: Planning;
}

export interface Hub {
  readonly url: string;
  readonly platform: Platform;
  /** The hub administrator's token, if this start has just made it. */
  readonly newAdminToken: string | null;
  stop(): Promise<void>;
}

const fusedSchema = lazy(() => fuse(composition().supergraph, SUBGRAPHS));

/** A planner is needed only to reach partners' subgraphs, and its code is loaded only then. */
async function graphsFor(platform: Platform, { planning }: HubOptions, teardown: Teardown): Promise<Federation> {
  if (!planning && !platform.settings.MACS_PARTNERS_FILE)
    return fusedFederation(fusedSchema(), composition().publicSchema, platform);
  const { federateInMemory } = await import('./in-memory.js');
  return federateInMemory(platform, planning ?? {}, teardown);
}

/** Every role in one process. */
export function startHub(options: HubOptions): Promise<Hub> {
  return startAll(async (teardown) => {
    const platform = await openPlatform(options, teardown);
    await installAdminToken(platform);
    const federation = await graphsFor(platform, options, teardown);

    // Workers stop after the gateway, so that a request that waits for a draft can still finish.
    teardown.add(startWorkers(platform, federation.inner));
    const gateway = await startGateway(platform, federation, options);
    teardown.add(() => gateway.stop());
    return { url: gateway.url, platform, newAdminToken: await makeAdminToken(platform) };
  });
}
