import type { EntityManager } from 'typeorm';
import type { Journal, JournalEvents } from '../../core/journal/journal';
import type { JournalConsumer } from '../../core/journal/offsets';
import type { Transaction } from '../../core/transactions/transaction';
import type { IncidentIdentity } from '../contracts/coordination/directory';

/** What a handler works with. The incident is locked. */
export interface Reaction {
  readonly transaction: Transaction;
  readonly db: EntityManager;
  readonly incident: IncidentIdentity;
  /** Entries are recorded as the hub's own. Add one whenever the ICS 209 could change, or no snapshot is owed. */
  readonly journal: Pick<Journal, 'add'>;
  /** When the event that it reacts to happened. */
  readonly occurredAt: Date;
  /** That event's place in the journal. A copy that keeps it can tell an entry that it has already applied. */
  readonly revision: number;
}

/**
 * How a subgraph follows what others do to an incident. Each handler gets each entry once and in order, in the
 * transaction that moves the subgraph's offset. It must not refuse: the entry has happened, and later ones wait behind it.
 */
export interface Reactor extends JournalConsumer {
  readonly handlers: {
    readonly [T in keyof JournalEvents]?: (details: JournalEvents[T], reaction: Reaction) => Promise<void>;
  };
}
