import type { EntityManager } from 'typeorm';
import { requireWriter, type Actor } from '../auth/actor';
import type { Clock } from '../clock';
import { distinct } from '../collections';
import type { Context } from '../context';
import { takeNumber, type LogName } from '../db/counters';
import { Journal } from '../journal/journal';
import { markOwed, type JournalConsumer } from '../journal/offsets';
import { saveNotices, type Notice } from '../notices';
import type { QueueName } from '../wake-ups/queues';
import type { Topic } from '../wake-ups/signals';
import { applyOnce } from './idempotency';

/**
 * One database transaction, with the journals that it holds and the wake-ups that follow its commit.
 * Locks are always taken in one order: agency, incidents, resource, counters.
 */
export class Transaction {
  private readonly journals: Journal[] = [];
  private readonly topics = new Set<Topic>();
  private readonly jobs: [QueueName, string][] = [];
  private readonly notices = new Map<string, Notice>();
  private time: Date;

  constructor(
    readonly db: EntityManager,
    readonly actor: Actor,
    private readonly clock: Clock,
  ) {
    this.time = clock();
  }

  /** What the clock said when it began; or, once it has locked journals, when it got them. A journal's own time may be later. */
  get now(): Date {
    return this.time;
  }

  /** Starts the journal of a new incident or agency. */
  async beginJournal(subjectId: string): Promise<Journal> {
    const journal = await Journal.begin(this.db, subjectId, this.actor, this.now);
    this.journals.push(journal);
    return journal;
  }

  /** The same for many, with one statement. */
  async beginJournals(subjectIds: readonly string[]): Promise<Journal[]> {
    const journals = await Journal.beginAll(this.db, subjectIds, this.actor, this.now);
    this.journals.push(...journals);
    return journals;
  }

  /** Locks existing journals. Whatever is read after this is current until the commit. */
  async lockJournals(subjectIds: readonly string[]): Promise<Journal[]> {
    const journals = await Journal.lock(this.db, subjectIds, this.actor, () => (this.time = this.clock()));
    this.journals.push(...journals);
    return journals;
  }

  /** A place in a hub-wide log, whose readers are woken after the commit. */
  nextCursor(log: LogName): Promise<string> {
    this.signal(log);
    return takeNumber(this.db, log);
  }

  /** Gives each item its place in a log, in order, with one statement. */
  async withCursors<T extends object>(log: LogName, items: readonly T[]): Promise<(T & { cursor: string })[]> {
    if (items.length === 0) return [];
    this.signal(log);
    const before = BigInt(await takeNumber(this.db, log, items.length)) - BigInt(items.length);
    return items.map((item, index) => ({ ...item, cursor: String(before + BigInt(index + 1)) }));
  }

  signal(topic: Topic): void {
    this.topics.add(topic);
  }

  enqueue(queue: QueueName, id: string): void {
    this.jobs.push([queue, id]);
  }

  /** Tells the subscribers of a stream that one of its records has changed. */
  notify(notice: Notice): void {
    this.notices.set(notice.stream + notice.id, notice);
  }

  /** The last writes before the commit. */
  async finish(reactors: readonly JournalConsumer[]): Promise<void> {
    await Journal.save(this.db, this.journals);
    for (const incidentId of distinct(await markOwed(this.db, reactors, this.journals)))
      this.enqueue('reactions', incidentId);
    await saveNotices(this.db, await this.withCursors('notices', [...this.notices.values()]));
  }

  /** Losing these to a crash loses nothing: readers poll, and the workers' sweep finds what is owed. */
  wakeUp({ platform: { queues, signals }, caller: { requestId } }: Context): void {
    for (const topic of this.topics) signals.send(topic);
    for (const [queue, id] of this.jobs) queues.wake(queue, { id, requestId });
  }
}

/**
 * The way of every write: refuse a caller who may change nothing, apply the work once for its idempotency key, save
 * the journals in the same transaction, and wake whoever waits after the commit.
 *
 * `work` returns the entity that it changed, or a list of one kind. A repeat returns that again, if `beforeRecall` lets it.
 */
export async function transact<T extends object>(
  context: Context,
  work: (transaction: Transaction) => Promise<T>,
  beforeRecall?: (db: EntityManager) => Promise<void>,
): Promise<T> {
  const { platform, actor } = context;
  if (actor.kind !== 'service') requireWriter(actor);
  const [result, committed] = await platform.db.transaction(async (db) => {
    const transaction = new Transaction(db, actor, platform.clock);
    const outcome = await applyOnce(context, db, () => work(transaction), beforeRecall);
    await transaction.finish(platform.reactors);
    return [outcome, transaction] as const;
  });
  committed.wakeUp(context);
  return result;
}
