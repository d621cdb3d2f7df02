import { setTimeout as delay } from 'node:timers/promises';
import { distinct, groupBy } from '../../core/collections';
import { headOf } from '../../core/db/counters';
import type { Platform } from '../../core/platform';
import type { Connections } from './connections';
import type { Feed, Message, Reader } from './feed';

const PAGE = 100;

/** Milliseconds to leave a log that has just grown. A busy one is then served some entries at a time, for far less. */
const REST = 100;

/**
 * Readers near the head are always served. Those further back go a page at a time in two lanes, so that they crowd out
 * nothing. One lane takes whoever is nearest, so that a short gap closes at once. The other takes whoever is furthest,
 * and so gathers the rest on its way: after an outage, a page is read about twice, however many readers want it.
 */
type Lane = 'nearest' | 'furthest';

/**
 * Moves every reader of one log towards its head. There is no separate live path: a reader who is up to date and one
 * who is a day behind both get the next page after their cursor. Readers on the same page are served together.
 */
export class Dispatcher {
  /** A reader that failed is tried again at the next wake-up, not at once. */
  private readonly readers = new Map<Reader, 'idle' | 'busy' | 'failed'>();
  private readonly stopListening: () => void;
  private head = 0n;
  private readonly lanesInUse = new Set<Lane>();
  private waking: 'no' | 'yes' | 'and again' = 'no';

  constructor(
    private readonly platform: Platform,
    private readonly connections: Connections,
    private readonly feed: Feed,
  ) {
    this.stopListening = platform.signals.listen(feed.log, () => void this.wake());
  }

  get size(): number {
    return this.readers.size;
  }

  /** Returns how to unsubscribe. */
  add(reader: Reader): () => void {
    this.readers.set(reader, 'idle');
    void this.wake();
    return () => this.readers.delete(reader);
  }

  close(): void {
    this.stopListening();
    this.readers.clear();
  }

  private async wake(): Promise<void> {
    if (this.readers.size === 0) return;
    if (this.waking !== 'no') {
      this.waking = 'and again';
      return;
    }
    this.waking = 'yes';
    try {
      const before = this.head;
      this.head = BigInt(await headOf(this.platform.db.manager, this.feed.log));
      for (const [reader, state] of this.readers) if (state === 'failed') this.readers.set(reader, 'idle');
      this.dispatch();
      if (this.head > before) await delay(REST);
    } catch (error) {
      this.report(error);
    }
    const again = (this.waking as string) === 'and again';
    this.waking = 'no';
    if (again) await this.wake();
  }

  private dispatch(): void {
    const due: Reader[] = [];
    for (const [reader, state] of this.readers) {
      if (state === 'idle' && reader.cursor < this.head && this.connections.isReady(reader.connection))
        due.push(reader);
    }
    const byPagesBehind = groupBy(due, ({ cursor }) => Math.floor(Number(this.head - cursor) / PAGE));

    this.begin(byPagesBehind.get(0));
    byPagesBehind.delete(0);
    const waiting = [...byPagesBehind].sort(([one], [other]) => one - other).map(([, readers]) => readers);
    if (!this.lanesInUse.has('furthest')) this.begin(waiting.pop(), 'furthest');
    if (!this.lanesInUse.has('nearest')) this.begin(waiting.shift(), 'nearest');
  }

  private begin(readers: readonly Reader[] | undefined, lane?: Lane): void {
    if (!readers) return;
    if (lane) this.lanesInUse.add(lane);
    for (const reader of readers) this.readers.set(reader, 'busy');
    void this.serve(readers).finally(() => {
      if (lane) this.lanesInUse.delete(lane);
      this.dispatch();
    });
  }

  private async serve(readers: readonly Reader[]): Promise<void> {
    const { head, feed, connections } = this;
    const after = readers.reduce((least, { cursor }) => (cursor < least ? cursor : least), head);
    const failures = new Set<unknown>();
    const fail = (reader: Reader, error: unknown): void => {
      failures.add(error);
      if (this.readers.has(reader)) this.readers.set(reader, 'failed');
    };

    try {
      const entries = await feed.read(String(after), PAGE);
      const last = BigInt(entries.at(-1)?.cursor ?? head);
      // A short page shows that nothing lies between its end and the head that was read before it.
      const reached = entries.length < PAGE && head > last ? head : last;
      const [messagesFor] = await Promise.all([
        feed.prepare(entries, readers),
        connections.verify(distinct(readers.map(({ connection }) => connection))),
      ]);
      await Promise.all(
        readers.map((reader) =>
          messagesFor(reader).then(
            (messages) => this.deliver(reader, messages, reached),
            (error: unknown) => fail(reader, error),
          ),
        ),
      );
    } catch (error) {
      for (const reader of readers) fail(reader, error);
    }
    for (const error of failures) this.report(error);
  }

  private deliver(reader: Reader, messages: readonly Message[], reached: bigint): void {
    if (!this.readers.has(reader)) return;
    this.readers.set(reader, 'idle');
    const { connection } = reader;
    const fresh = messages.filter(({ cursor }) => cursor > reader.cursor);
    // A connection that is ready takes as much as its backlog may hold. The rest is read again later.
    connection.together(() => {
      for (const message of fresh) {
        if (!this.connections.isReady(connection)) return;
        reader.send(message);
        reader.cursor = message.cursor;
      }
      if (reached > reader.cursor) reader.cursor = reached;
    });
  }

  private report(err: unknown): void {
    if (this.readers.size > 0)
      this.platform.log.warn({ err, log: this.feed.log }, 'Subscribers are waiting on a failed read');
  }
}
