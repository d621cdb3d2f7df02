import type { Histogram } from 'prom-client';
import { SECOND } from '../../core/clock';
import { startingCursor } from '../../core/db/counters';
import { Refusal } from '../../core/errors';
import type { Federation } from '../../core/graph/federation';
import type { Platform } from '../../core/platform';
import { parseArguments, parseInput } from '../../core/values/input';
import { cursor as cursorType } from '../../core/values/primitives';
import { STREAM_ARGUMENTS } from '../../forms/planning/ics209/log';
import type { Accepted } from '../requests';
import { accessFeed } from './access-feed';
import { Connections, type Connection } from './connections';
import { Dispatcher } from './dispatcher';
import type { Feed, Message } from './feed';
import { noticeFeed } from './notice-feed';
import { reportFeed } from './report-feed';
import { selectionIn } from './selection';

interface Stream {
  readonly feed: Feed;
  readonly dispatcher: Dispatcher;
  /** Where a reader starts: at the beginning, at the head, or at the head unless it gives a cursor. */
  readonly from: 'beginning' | 'now' | 'cursor';
}

/** A subscription whose starting point has been fixed: nothing after that can be missed, however late it begins. */
export interface Subscription {
  /** Whether a message's cursor can be resumed from. */
  readonly resumable: boolean;
  /** Starts sending, and returns how to stop. */
  begin(send: (message: Message) => void): () => void;
}

/** Every subscription of the public graph. */
export class Streams {
  readonly connections: Connections;
  private readonly streams: Readonly<Record<string, Stream>>;
  private readonly deliveryLag: Histogram;

  constructor(
    private readonly platform: Platform,
    private readonly federation: Federation,
  ) {
    this.connections = new Connections(platform);
    const stream = (feed: Feed, from: Stream['from']): Stream => ({
      feed,
      from,
      dispatcher: new Dispatcher(platform, this.connections, feed),
    });
    const logs = {
      ics209Published: stream(reportFeed(platform.db.manager, federation.rendering, 'APPROVED'), 'cursor'),
      // The log of snapshots keeps only each incident's newest, so reading it all gives the current state.
      incidentStatus: stream(reportFeed(platform.db.manager, federation.rendering, 'LIVE'), 'beginning'),
      incidentAccessChanged: stream(accessFeed(federation), 'now'),
    };
    const others = Object.keys(federation.public.schema.getSubscriptionType()?.getFields() ?? {}).filter(
      (name) => !(name in logs),
    );
    const notices = others.map(
      (name) => [name, stream(noticeFeed(platform.db.manager, federation.rendering, name), 'now')] as const,
    );
    this.streams = { ...logs, ...Object.fromEntries(notices) };
    this.deliveryLag = platform.metrics.histogram(
      'macs_delivery_lag_seconds',
      'From a report’s approval to its being written to a subscriber.',
    );
    platform.metrics.gauge('macs_subscribers', 'Open subscriptions.', ['subscription'], () =>
      Promise.resolve(
        Object.entries(this.streams).map(([subscription, { dispatcher }]) => [{ subscription }, dispatcher.size]),
      ),
    );
  }

  /** `resumeAfter` is a cursor that the transport has been given, which overrides the operation's own. */
  async subscribe(connection: Connection, accepted: Accepted, resumeAfter?: string): Promise<Subscription> {
    const [field] = accepted.operation.fields;
    const stream = field && this.streams[field.name];
    if (!stream) throw new Refusal('BAD_USER_INPUT', 'A subscription must select one field.');

    const resumable = stream.from === 'cursor';
    const given = stream.from === 'now' ? {} : field.args;
    const args = resumable && resumeAfter ? { ...given, after: resumeAfter } : given;
    const { filter } = parseArguments(STREAM_ARGUMENTS, args, this.platform.settings);
    // Blank does not mean "none" here: a reader who has mislaid its cursor would start from now, with a silent gap.
    const after = args.after == null ? null : parseInput('after', cursorType, args.after, this.platform.settings);
    const cursor =
      stream.from === 'beginning' ? '0' : await startingCursor(this.platform.db.manager, stream.feed.log, after);
    const selection = selectionIn(this.federation.inner.schema, accepted, field);
    await stream.feed.admit?.({ connection, selection });
    return {
      resumable,
      begin: (send) =>
        stream.dispatcher.add({
          connection,
          selection,
          filter: JSON.stringify(filter ?? {}),
          cursor: BigInt(cursor),
          send: this.timed(send),
        }),
    };
  }

  /** What a reader fetches from before it subscribed says nothing of the hub's speed, and is not timed. */
  private timed(send: (message: Message) => void): (message: Message) => void {
    const { clock } = this.platform;
    const subscribedAt = clock().toISOString();
    return (message) => {
      const { approvedAt } = message;
      send(message);
      if (approvedAt && approvedAt > subscribedAt)
        this.deliveryLag.observe((clock().getTime() - Date.parse(approvedAt)) / SECOND);
    };
  }

  close(): void {
    for (const { dispatcher } of Object.values(this.streams)) dispatcher.close();
    this.connections.close();
  }
}
