import type { Writable } from 'node:stream';
import type { Actor } from '../../core/auth/actor';
import { SECOND } from '../../core/clock';
import type { Platform } from '../../core/platform';
import { readOutdatedTokens, readTokenHolder } from '../../domain/contracts/coordination/directory';

/** Why the hub ends a connection. After any but the first, a client should reconnect and resume by cursor. */
export type Ending = 'token refused' | 'too far behind' | 'hub stopping';

/** A WebSocket, or an SSE response. */
export interface Connection {
  actor: Actor;
  /** The bytes that have been written to it and not yet sent. */
  backlog(): number;
  /** What is written in `writing` leaves in one call to the system, which costs far more than a message does. */
  together(writing: () => void): void;
  end(why: Ending): void;
}

export function corked(stream: Writable, writing: () => void): void {
  stream.cork();
  try {
    writing();
  } finally {
    stream.uncork();
  }
}

/** The open connections. It ends those whose token stops being valid, and those that have stopped reading. */
export class Connections {
  /** Each with its backlog when it last made progress. */
  private readonly open = new Map<Connection, { backlog: number; since: number }>();
  private readonly stopListening: () => void;
  private reviewing = false;
  private closed = false;

  constructor(private readonly platform: Platform) {
    this.stopListening = platform.signals.listen('tokens', () => void this.review());
  }

  add(connection: Connection): void {
    this.open.set(connection, { backlog: 0, since: Date.now() });
    // One that was still signing in when the hub began to stop would otherwise hold the stop up.
    if (this.closed) this.end(connection, 'hub stopping');
  }

  remove(connection: Connection): void {
    this.open.delete(connection);
  }

  isOpen(connection: Connection): boolean {
    return this.open.has(connection);
  }

  /** Nothing more is written to a connection that is not ready: what it is owed waits in the database, not in memory. */
  isReady(connection: Connection): boolean {
    return this.isOpen(connection) && connection.backlog() < this.platform.settings.MACS_MAX_BACKLOG_BYTES;
  }

  /** Reads the connection's token again, and ends the connection if it is no longer valid. */
  async refresh(connection: Connection): Promise<void> {
    if (connection.actor.kind !== 'member') return;
    const { db, clock } = this.platform;
    const holder = await readTokenHolder(db.manager, 'id', connection.actor.tokenId, clock());
    if (holder) connection.actor = holder;
    else this.end(connection, 'token refused');
  }

  /** The same for many, with one statement where nothing has changed. */
  async verify(connections: readonly Connection[]): Promise<void> {
    const { db, clock } = this.platform;
    const holders = connections.map(({ actor }) => actor).filter((actor) => actor.kind === 'member');
    const outdated = await readOutdatedTokens(db.manager, holders, clock());
    const changed = connections.filter(({ actor }) => actor.kind === 'member' && outdated.has(actor.tokenId));
    await Promise.all(changed.map((connection) => this.refresh(connection)));
  }

  close(): void {
    this.closed = true;
    this.stopListening();
    for (const connection of this.open.keys()) this.end(connection, 'hub stopping');
  }

  private end(connection: Connection, why: Ending): void {
    if (this.open.delete(connection)) connection.end(why);
  }

  private endStalled(): void {
    const now = Date.now();
    for (const [connection, last] of this.open) {
      const backlog = connection.backlog();
      if (this.isReady(connection) || backlog < last.backlog) last.since = now;
      last.backlog = backlog;
      if (now - last.since <= this.platform.settings.MACS_MAX_STALL_SECONDS * SECOND) continue;
      const memberId = connection.actor.kind === 'member' ? connection.actor.memberId : null;
      this.platform.log.info({ memberId, backlog }, 'Closed a subscriber that is too far behind');
      this.end(connection, 'too far behind');
    }
  }

  private async review(): Promise<void> {
    if (this.reviewing) return;
    this.reviewing = true;
    try {
      this.endStalled();
      await this.verify([...this.open.keys()]);
    } catch (err) {
      this.platform.log.warn({ err }, 'Tokens could not be checked');
    } finally {
      this.reviewing = false;
    }
  }
}
