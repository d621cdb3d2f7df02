import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import type { Actor } from './auth/actor';
import { pipelined } from './db/pipeline';
import type { Log } from './log';
import type { Platform } from './platform';

/** What makes a repeated request recognisable. */
export interface Idempotency {
  readonly key: string;
  /** A digest of the request's mutations and their input. */
  readonly fingerprint: string;
}

/** Who is asking: all that the gateway or a worker tells a subgraph about a request. */
export interface Caller {
  readonly actor: Actor;
  readonly idempotency?: Idempotency;
  /** Ties together the log lines of one request, in every role that it touches. */
  readonly requestId?: string;
}

/** One caller's request to one subgraph. Every service function takes it first. */
export class Context {
  private readonly loaders = new Map<string, DataLoader<string, unknown>>();

  constructor(
    readonly platform: Platform,
    readonly caller: Caller,
    /** The response key of the mutation being run, which tells apart several mutations of one request. */
    readonly step = '',
    /** For reading. Writes go through `transact`. */
    readonly db: EntityManager = pipelined(platform.db),
  ) {}

  get actor(): Actor {
    return this.caller.actor;
  }

  get log(): Log {
    return this.platform.log.child({ requestId: this.caller.requestId });
  }

  /** The same request, reading inside a transaction. A second connection could wait for ever on a full pool. */
  within(transaction: EntityManager): Context {
    return new Context(this.platform, this.caller, this.step, transaction);
  }

  /**
   * Looks up one key, together with all others asked for under the same `name` in this tick. Nothing is kept between
   * ticks, so neither a mutation's result nor a long subscription can see a stale answer.
   */
  batch<T>(name: string, key: string, load: (keys: string[]) => Promise<Map<string, T>>): Promise<T | undefined> {
    let loader = this.loaders.get(name);
    if (!loader) {
      const loadDistinct = async (keys: readonly string[]): Promise<unknown[]> => {
        this.loaders.delete(name);
        const found = await load([...new Set(keys)]);
        return keys.map((each) => found.get(each));
      };
      loader = new DataLoader(loadDistinct, { cache: false });
      this.loaders.set(name, loader);
    }
    return loader.load(key) as Promise<T | undefined>;
  }
}
