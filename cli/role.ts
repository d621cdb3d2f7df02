import { Identities } from '../core/cluster/identity';
import { linkOverHttp } from '../core/cluster/subgraph-link';
import { serveSubgraph } from '../core/cluster/subgraph-server';
import { OperatorError } from '../core/errors';
import { buildSubgraph } from '../core/graph/federated-subgraph';
import { federate } from '../core/graph/planners';
import type { Address, Listening } from '../core/http/listen';
import { serveRole } from '../core/http/role-server';
import type { Platform } from '../core/platform';
import { SUBGRAPH_NAMES, urlSetting, type Role, type SubgraphName } from '../core/roles';
import type { Settings } from '../core/settings';
import { startGateway } from '../gateway/gateway';
import type { OwnSubgraphs } from '../gateway/partners/partners';
import { installAdminToken, makeAdminToken } from '../subgraphs/coordination/tokens/hub-administrator';
import { startWorkers } from '../workers/workers';
import { composedGraph } from './composed';
import { withPartners } from './partners';
import { openPlatform, type PlatformOptions } from './platform';
import { SUBGRAPHS } from './subgraphs';
import { startAll, type Teardown } from './teardown';

/** No report can be compiled or read without these. */
const INDISPENSABLE: readonly SubgraphName[] = ['coordination', 'planning'];

export interface RunningRole {
  /** Null for workers that were given nowhere to listen. */
  readonly url: string | null;
  readonly newAdminToken: string | null;
  stop(): Promise<void>;
}

function requireSettings(role: Role, settings: Settings): void {
  const called = role === 'gateway' || role === 'workers' ? SUBGRAPH_NAMES.map(urlSetting) : [];
  const missing = (['DATABASE_URL', 'MACS_SERVICE_SECRET', ...called] as const).filter((name) => !settings[name]);
  if (missing.length > 0)
    throw new OperatorError(missing.map((name) => `${name}: must be set for --only ${role}.`).join('\n'));
}

/** The flags win over the role's own URL, which in a cluster often names a service rather than this machine. */
function addressOf(role: Role, settings: Settings, flags: Partial<Address>): Address | null {
  const setting = settings[urlSetting(role)];
  const url = setting ? new URL(setting) : undefined;
  const port = flags.port ?? (url ? Number(url.port || 80) : role === 'gateway' ? 4000 : undefined);
  if (port !== undefined) return { port, host: flags.host ?? url?.hostname.replace(/^\[|\]$/g, '') ?? '127.0.0.1' };
  if (role === 'workers') return null;
  throw new OperatorError(`${urlSetting(role)}: must be set for --only ${role}, unless --port is given.`);
}

async function federateOverHttp(
  { settings, log }: Platform,
  identities: Identities,
  teardown: Teardown,
): Promise<OwnSubgraphs & { reachedSubgraphs: () => Promise<boolean> }> {
  const remotes = SUBGRAPH_NAMES.map((name) => {
    const remote = linkOverHttp(name, settings[urlSetting(name)] ?? '', identities, settings.MACS_SUBGRAPH_TIMEOUT_MS);
    teardown.add(() => remote.close());
    return { name, ...remote };
  });
  const links = Object.fromEntries(remotes.map(({ name, link }) => [name, link]));

  // Once is enough. A gateway that turned unready with a subgraph would take every other field, and every stream, with it.
  let reached = false;
  const probe = (): Promise<boolean[]> =>
    Promise.all(remotes.filter(({ name }) => INDISPENSABLE.includes(name)).map((remote) => remote.isAlive()));
  const reachedSubgraphs = async (): Promise<boolean> => (reached ||= (await probe()).every(Boolean));
  const graph = composedGraph();
  return { ...graph, links, federation: await federate(graph.composition, links, log), reachedSubgraphs };
}

async function begin(
  role: Role,
  platform: Platform,
  address: Address | null,
  teardown: Teardown,
): Promise<Listening | null> {
  const identities = new Identities(platform.settings.MACS_SERVICE_SECRET ?? '');
  const subgraph = SUBGRAPHS.find(({ name }) => name === role);
  if (subgraph) return address && serveSubgraph(buildSubgraph(subgraph), platform, identities, address);

  const { reachedSubgraphs, ...own } = await federateOverHttp(platform, identities, teardown);
  if (role === 'gateway') {
    const served = await withPartners(platform, own, teardown);
    return address && startGateway(platform, served, { ...address, reachedSubgraphs });
  }
  teardown.add(startWorkers(platform, own.federation.inner));
  return address && serveRole(platform, address, { role });
}

/** One role in this process, calling the others over HTTP. */
export function startRole(role: Role, options: PlatformOptions, flags: Partial<Address>): Promise<RunningRole> {
  requireSettings(role, options.settings);
  const address = addressOf(role, options.settings, flags);

  return startAll(async (teardown) => {
    const platform = await openPlatform(options, teardown);
    await installAdminToken(platform);
    const listening = await begin(role, platform, address, teardown);
    if (listening) teardown.add(() => listening.stop());
    return {
      url: listening?.url ?? null,
      newAdminToken: role === 'coordination' ? await makeAdminToken(platform) : null,
    };
  });
}
