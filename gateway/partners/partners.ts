/** Adds partners' subgraphs to a running gateway, each as soon as it can be had and is found to fit. */
import { EventEmitter, once } from 'node:events';
import { MINUTE, SECOND } from '../../core/clock';
import { messageOf } from '../../core/errors';
import type { Composition } from '../../core/graph/composition';
import type { Federation, Graph } from '../../core/graph/federation';
import { federate, type PlannerFactory } from '../../core/graph/planners';
import type { SubgraphLink } from '../../core/graph/subgraph';
import type { Platform } from '../../core/platform';
import { within } from '../../core/wake-ups/deadline';
import { repeat } from '../../core/wake-ups/repeat';
import { CompatibleSubgraphs, schemaOf } from './compatibility';
import type { NamedTypeDefs } from './composer';
import { Endpoint } from './endpoint';
import { linkToPartner } from './link';
import { readListing } from './listing';
import { PartnerTokens } from './tokens';

const LOOK_AGAIN_AFTER = 5 * SECOND;

/** A schema that did not fit is seldom composed again: only a machine too busy to finish could have been at fault. */
const COMPOSE_AGAIN_AFTER = 15 * MINUTE;

const LONGEST_WAIT_AT_START = 15 * SECOND;

/** The hub's own subgraphs: what they are, how they are called, and the graph that they make alone. */
export interface OwnSubgraphs {
  readonly subgraphs: readonly NamedTypeDefs[];
  readonly composition: Composition;
  readonly links: Readonly<Record<string, SubgraphLink>>;
  readonly federation: Federation;
  readonly planner?: PlannerFactory;
}

/** Why a partner has not joined. */
interface JoinFailure {
  /** The schema that did not fit, and when that was found. */
  readonly misfit?: { readonly sdl: string; readonly at: number };
  readonly problems: readonly string[];
}

/**
 * The graph only ever grows: a partner that has joined keeps the schema that it joined with until the gateway is
 * restarted. So whatever was valid stays valid, and no open subscription can lose a field that it selects.
 */
class Partners {
  current: Federation;
  readonly waiting: Map<Endpoint, JoinFailure | null>;
  private readonly fitting: CompatibleSubgraphs;
  private links: OwnSubgraphs['links'];

  constructor(
    private readonly platform: Platform,
    private readonly own: OwnSubgraphs,
    private readonly tokens: PartnerTokens,
    endpoints: readonly Endpoint[],
  ) {
    this.current = own.federation;
    this.links = own.links;
    this.fitting = new CompatibleSubgraphs(own);
    this.waiting = new Map(endpoints.map((endpoint) => [endpoint, null]));
  }

  /** All are asked at once, and join in the order in which they are listed. */
  async look(signal: AbortSignal): Promise<void> {
    const endpoints = [...this.waiting.keys()];
    const schemas = await Promise.allSettled(endpoints.map(schemaOf));
    for (const [index, endpoint] of endpoints.entries()) {
      const schema = schemas[index];
      if (!schema || signal.aborted) return;
      if (schema.status === 'fulfilled') await this.admit(endpoint, schema.value, signal);
      else this.leaveOut(endpoint, { problems: [`Its schema could not be had: ${messageOf(schema.reason)}`] });
    }
  }

  private async admit(endpoint: Endpoint, sdl: string, signal: AbortSignal): Promise<void> {
    const { platform, tokens, own } = this;
    const at = platform.clock().getTime();
    const misfit = this.waiting.get(endpoint)?.misfit;
    if (misfit?.sdl === sdl && at < misfit.at + COMPOSE_AGAIN_AFTER) return;

    const adopt = async (composition: Composition, { name, typeDefs }: NamedTypeDefs): Promise<void> => {
      const links = { ...this.links, [name]: linkToPartner(endpoint, typeDefs, tokens, platform) };
      this.current = await federate(composition, links, platform.log, own.planner);
      this.links = links;
    };
    const problems = await this.fitting.add(endpoint.partner.name, sdl, { adopt, signal });
    if (problems.length > 0) {
      this.leaveOut(endpoint, { misfit: { sdl, at }, problems });
      return;
    }
    this.waiting.delete(endpoint);
    platform.log.info({ partner: endpoint.partner.name }, 'A partner’s subgraph has joined the graph');
  }

  private leaveOut(endpoint: Endpoint, absence: JoinFailure): void {
    const { problems } = absence;
    if (this.waiting.get(endpoint)?.problems.join() !== problems.join()) {
      this.platform.log.warn({ partner: endpoint.partner.name, problems }, 'A partner’s subgraph is left out for now');
    }
    this.waiting.set(endpoint, absence);
  }
}

function following(graph: () => Graph): Graph {
  return {
    get schema() {
      return graph().schema;
    },
    execute: (request, caller) => graph().execute(request, caller),
  };
}

/** The gateway's federation. Its `inner` graph stays the hub's own, so no worker ever reaches a partner. */
export async function joinPartners(
  platform: Platform,
  file: string,
  own: OwnSubgraphs,
): Promise<Federation & { stop(): Promise<void> }> {
  const { db, log, metrics } = platform;
  const endpoints = (await readListing(file)).map((partner) => new Endpoint(partner));
  const partners = new Partners(platform, own, await PartnerTokens.open(db.manager), endpoints);
  metrics.gauge('macs_partner_joined', 'Whether a partner’s subgraph is in the graph.', ['partner'], () =>
    Promise.resolve(endpoints.map((each) => [{ partner: each.partner.name }, partners.waiting.has(each) ? 0 : 1])),
  );

  const stopping = new AbortController();
  const looks = new EventEmitter();
  const stopLooking = repeat(
    LOOK_AGAIN_AFTER,
    () => partners.look(stopping.signal).finally(() => looks.emit('ended')),
    (err) => log.error({ err }, 'Could not look for partners'),
  );
  // So that after a restart no client is told that a partner's field does not exist. A slow one joins later.
  await within(LONGEST_WAIT_AT_START, once(looks, 'ended')).catch(() => undefined);
  return {
    public: following(() => partners.current.public),
    rendering: following(() => partners.current.rendering),
    inner: own.federation.inner,
    async stop() {
      stopping.abort();
      await Promise.all([stopLooking(), ...endpoints.map((endpoint) => endpoint.close())]);
    },
  };
}
