import type { Query, QueryClient } from '@tanstack/react-query';
import { isAmong, type Dependencies } from './dependencies';
import { Pacer } from './pacer';
import { isLarge } from './polling';

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: {
      dependencies: Dependencies;
      /** Changes that the screen applies from a stream, and need not read again for. */
      streamed?: readonly string[];
    };
  }
}

/** Anything may have changed. */
export const EVERYTHING = '*';
/** Something changed, and the viewer may not know what. A large answer then waits for its own stream, or its poll. */
export const SOMETHING = '?';

/** Short, since two people may be working on the same thing. */
const REST = { least: 200, factor: 1 };

function isOutdated(query: Query, changes: readonly string[]): boolean {
  const { dependencies, streamed = [] } = query.meta ?? {};
  if (!dependencies || changes.includes(EVERYTHING)) return true;
  return changes.some((change) =>
    change === SOMETHING ? !isLarge(query) : isAmong(change, dependencies) && !isAmong(change, streamed),
  );
}

/** Reads again the queries that changes have put out of date. Those not on screen are read when they next are. */
export class Refresher {
  /** While an incident whose journal the viewer may read is open: the types of the entries that are new since last asked. */
  readJournal: (() => Promise<readonly string[]>) | null = null;

  private readonly pending = new Set<string>();
  private underWay: Promise<unknown> = Promise.resolve();
  private readonly pacer = new Pacer(() => (this.underWay = this.readPending()), REST);

  constructor(private readonly queries: QueryClient) {}

  /** For changes by anyone. However fast they come, each read is left to finish, and one more follows it. */
  changed(changes: readonly string[]): void {
    for (const change of changes) this.pending.add(change);
    this.pacer.ask();
  }

  /** For the viewer's own change. It resolves once the screen shows it. */
  async afterOwnChange(): Promise<void> {
    const own = (await this.readJournal?.()) ?? [EVERYTHING];
    // A stream may have told of it first, and it is then pending or being read.
    const changes = [...own, ...this.takePending()];
    await Promise.all([
      this.underWay,
      this.queries.invalidateQueries({ predicate: (query) => isOutdated(query, changes) }),
    ]);
  }

  /** After a gap in which changes may have been missed. What is still being read over the old link is given up. */
  everything(): Promise<void> {
    return this.queries.invalidateQueries();
  }

  /** For when streams stop being followed: what is cached will be read afresh when it is next shown. */
  expireAll(): void {
    void this.queries.invalidateQueries({ refetchType: 'none' });
  }

  private takePending(): string[] {
    const changes = [...this.pending];
    this.pending.clear();
    return changes;
  }

  private async readPending(): Promise<void> {
    const changes = this.takePending();
    const predicate = (query: Query): boolean => isOutdated(query, changes);
    // A read that is on its way may have missed the change. Cancelling it would starve a screen that is slow to read.
    await this.queries.refetchQueries({ predicate, fetchStatus: 'fetching' }, { cancelRefetch: false });
    await this.queries.invalidateQueries({ predicate });
  }
}
