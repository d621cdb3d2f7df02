import type { LogName } from '../../core/db/counters';
import type { Connection } from './connections';
import type { Selection } from './selection';

/** One subscription. */
export interface Reader {
  readonly connection: Connection;
  readonly selection: Selection;
  /** An `IncidentFilter` as JSON, by which readers with the same one are found. */
  readonly filter: string;
  /** Everything up to here has been sent to it, or was not for it. */
  cursor: bigint;
  send(message: Message): void;
}

export interface Message {
  readonly cursor: bigint;
  /** A GraphQL result as JSON, encoded once for all the readers of a group. */
  readonly payload: Buffer;
  /** When it was approved, where it is a report that was. */
  readonly approvedAt?: string | null;
}

export interface Entry {
  readonly cursor: string;
}

/** A log in the database, and how its entries become messages. Each subscription of the graph is one. */
export interface Feed<E extends Entry = Entry> {
  readonly log: LogName;
  /** Refuses a subscriber that it would never serve. */
  admit?(reader: Pick<Reader, 'connection' | 'selection'>): Promise<void>;
  read(after: string, first: number): Promise<E[]>;
  /**
   * Does the work that these readers share, and returns how to get each one's messages, in order. A slow or failing
   * selection then holds up only those who asked for it.
   */
  prepare(entries: readonly E[], readers: readonly Reader[]): Promise<(reader: Reader) => Promise<Message[]>>;
}
