import type { RemoteSubgraph } from '../../core/cluster/subgraph-link';
import type { SubgraphLink } from '../../core/graph/subgraph';
import type { Listening } from '../../core/http/listen';
import type { Platform } from '../../core/platform';
import type { SubgraphName } from '../../core/roles';
import { built } from './built';

const TIMEOUT = 30_000;

/** A test hub's subgraphs, each behind Apollo Server on a port of its own and called as a cluster's gateway calls it. */
export class SubgraphServers {
  private readonly servers: Listening[] = [];
  private readonly remotes = new Map<SubgraphName, RemoteSubgraph>();

  /** Undefined for the first calls of the hub's workers, which come before it has a platform to give to `start`. */
  link(name: SubgraphName): SubgraphLink | undefined {
    return this.remotes.get(name)?.link;
  }

  async start(platform: Platform): Promise<void> {
    const { Identities } = built('core/cluster/identity');
    const { linkOverHttp } = built('core/cluster/subgraph-link');
    const { serveSubgraph } = built('core/cluster/subgraph-server');
    const identities = new Identities('the service secret of a test hub');
    for (const subgraph of built('cli/in-memory').builtSubgraphs()) {
      const server = await serveSubgraph(subgraph, platform, identities, { host: '127.0.0.1', port: 0 });
      this.servers.push(server);
      this.remotes.set(subgraph.name, linkOverHttp(subgraph.name, server.url, identities, TIMEOUT));
    }
  }

  async stop(): Promise<void> {
    await Promise.all([...this.remotes.values()].map((remote) => remote.close()));
    await Promise.all(this.servers.map((server) => server.stop()));
  }
}
