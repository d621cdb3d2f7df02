import { randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Actor, MemberActor } from '../auth/actor';
import type { Clock } from '../clock';
import { insertRows } from '../db/rows';
import { chainHash, contentDigest, FIRST_HASH } from './chain';
import { JournalEntry } from './entry';

/** Each type of entry, with its details. Every subgraph adds its own, in its `events.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled by declaration merging
export interface JournalEvents {}

interface Head {
  readonly revision: number;
  readonly hash: string;
}

/** The journal of one incident or agency, locked for one transaction. That lock puts all its changes in order. */
export class Journal {
  private readonly added: JournalEntry[] = [];

  private constructor(
    readonly subjectId: string,
    private head: Head,
    private readonly actor: Actor,
    readonly now: Date,
  ) {}

  static async begin(db: EntityManager, subjectId: string, actor: Actor, now: Date): Promise<Journal> {
    await db.query('INSERT INTO core.revision VALUES ($1, 0, $2)', [subjectId, FIRST_HASH]);
    return new Journal(subjectId, { revision: 0, hash: FIRST_HASH }, actor, now);
  }

  static async beginAll(db: EntityManager, subjectIds: readonly string[], actor: Actor, now: Date): Promise<Journal[]> {
    await db.query('INSERT INTO core.revision SELECT unnest($1::uuid[]), 0, $2', [subjectIds, FIRST_HASH]);
    return subjectIds.map((id) => new Journal(id, { revision: 0, hash: FIRST_HASH }, actor, now));
  }

  /** Locks in the order of ids, so that two transactions that want the same journals cannot deadlock. */
  static async lock(
    db: EntityManager,
    subjectIds: readonly string[],
    actor: Actor,
    at: Date | Clock,
  ): Promise<Journal[]> {
    const rows = await db.query<(Head & { id: string; stampedAt: Date | null })[]>(
      `SELECT subject_id AS id, revision, hash, stamped_at AS "stampedAt" FROM core.revision
       WHERE subject_id = ANY($1) ORDER BY 1 FOR UPDATE`,
      [subjectIds],
    );
    // A clock is read after the wait for the lock, or a later revision could bear an earlier time.
    const now = typeof at === 'function' ? at() : at;
    // Where the clock has been put back, the journal's time stands still until it catches up.
    return rows.map(
      ({ id, stampedAt, ...head }) => new Journal(id, head, actor, stampedAt && stampedAt > now ? stampedAt : now),
    );
  }

  get revision(): number {
    return this.head.revision;
  }

  get changed(): boolean {
    return this.added.length > 0;
  }

  get addedTypes(): string[] {
    return this.added.map(({ type }) => type);
  }

  add<T extends keyof JournalEvents>(type: T, details: JournalEvents[T], occurredAt: Date = this.now): void {
    this.append(this.actor.kind === 'member' ? this.actor : null, type, details, occurredAt);
  }

  /** For what the hub does by itself in the course of a member's change. */
  asHub(): Pick<Journal, 'add'> {
    return { add: (type, details, occurredAt?: Date) => this.append(null, type, details, occurredAt ?? this.now) };
  }

  private append(member: MemberActor | null, type: string, details: object, occurredAt: Date): void {
    // The digest must be of what will be read back, so the details take the form that JSON gives them.
    const content = { by: member?.name ?? null, details: JSON.parse(JSON.stringify(details)) as object };
    const salt = randomBytes(16).toString('hex');
    const entry = {
      subjectId: this.subjectId,
      revision: this.head.revision + 1,
      type,
      memberId: member?.memberId ?? null,
      occurredAt,
      recordedAt: this.now,
      content,
      salt,
      digest: contentDigest(salt, content),
    };
    this.head = { revision: entry.revision, hash: chainHash(this.head.hash, entry) };
    this.added.push({ ...entry, hash: this.head.hash });
  }

  static async save(db: EntityManager, journals: readonly Journal[]): Promise<void> {
    const changed = journals.filter((journal) => journal.changed);
    if (changed.length === 0) return;
    await insertRows(
      db,
      JournalEntry,
      changed.flatMap((journal) => journal.added),
    );
    const heads = changed.map(({ subjectId, head, now }) => ({ id: subjectId, ...head, now }));
    await db.query(
      `UPDATE core.revision SET revision = head.revision, hash = head.hash, stamped_at = head.now
       FROM jsonb_to_recordset($1) AS head (id uuid, revision integer, hash text, now timestamptz)
       WHERE subject_id = head.id AND subject_id = ANY($2)`,
      // The ids again, or PostgreSQL expects a hundred heads and reads the whole table.
      [JSON.stringify(heads), heads.map(({ id }) => id)],
    );
  }
}

export async function readRevisions(db: EntityManager, subjectIds: readonly string[]): Promise<Map<string, number>> {
  const rows = await db.query<{ id: string; revision: number }[]>(
    'SELECT subject_id AS id, revision FROM core.revision WHERE subject_id = ANY($1)',
    [subjectIds],
  );
  return new Map(rows.map(({ id, revision }) => [id, revision]));
}

/** The time of a journal's latest entry. */
export async function readLastStamp(db: EntityManager, subjectId: string): Promise<Date | null> {
  const sql = 'SELECT stamped_at AS stamp FROM core.revision WHERE subject_id = $1';
  const [head] = await db.query<{ stamp: Date | null }[]>(sql, [subjectId]);
  return head?.stamp ?? null;
}

/** Locks those of the journals that nobody holds, without waiting, and gives their ids. */
export async function lockIfFree(db: EntityManager, subjectIds: readonly string[]): Promise<Set<string>> {
  const rows = await db.query<{ id: string }[]>(
    'SELECT subject_id AS id FROM core.revision WHERE subject_id = ANY($1) FOR UPDATE SKIP LOCKED',
    [subjectIds],
  );
  return new Set(rows.map(({ id }) => id));
}
