/**
 * Blanking personal data in entries that are already chained. An erased entry keeps its `digest`, so the chain holds,
 * but gets new content and a new salt. The digest of those goes in the erasure's own entry, which is chained in turn.
 */
import { randomBytes } from 'node:crypto';
import { In, type EntityManager } from 'typeorm';
import { z } from 'zod';
import { contentDigest } from './chain';
import { JournalEntry } from './entry';
import type { JournalEvents } from './journal';

/** What may be erased. `macs verify` accepts no other change as an erasure. */
export interface ErasureRule {
  /** The type of the entry that records an erasure. */
  readonly recordedAs: keyof JournalEvents;
  /** The types of entry that can hold the data. */
  readonly from: readonly (keyof JournalEvents)[];
  /** The detail that says whom an entry is about, in those and in the record. */
  readonly about: string;
  readonly fields: readonly string[];
}

const erasureRecord = z.looseObject({
  fields: z.array(z.string()),
  entries: z.array(z.object({ revision: z.int(), digest: z.string() })),
});

/** The fields that were blanked, and the digest of each entry as that left it. */
export interface ErasureRecord {
  readonly fields: string[];
  readonly entries: { readonly revision: number; readonly digest: string }[];
}

/** An entry's details, of which nothing can be assumed: they may have been tampered with. */
function detailsOf(entry: JournalEntry): Record<string, unknown> {
  return z.object({ details: z.looseObject({}) }).safeParse(entry.content).data?.details ?? {};
}

interface Erased {
  readonly rule: ErasureRule;
  readonly person: unknown;
  readonly fields: readonly string[];
  readonly digest: string;
}

/** The erasures on record, which say what each erased entry must now hold. */
export class Erasures {
  private readonly latest = new Map<string, Erased>();

  /** Those of one journal, or of all. */
  static async read(db: EntityManager, rules: readonly ErasureRule[], subjectId?: string): Promise<Erasures> {
    const erasures = new Erasures();
    for (const rule of rules) {
      const where = { type: rule.recordedAs, ...(subjectId && { subjectId }) };
      for (const entry of await db.find(JournalEntry, { where, order: { revision: 'ASC' } })) erasures.add(rule, entry);
    }
    return erasures;
  }

  private add(rule: ErasureRule, entry: JournalEntry): void {
    const record = erasureRecord.safeParse(detailsOf(entry)).data;
    if (!record?.fields.length) return;
    const erased = { rule, person: record[rule.about], fields: record.fields };
    for (const { revision, digest } of record.entries) {
      if (revision < entry.revision) this.latest.set(`${entry.subjectId} ${revision}`, { ...erased, digest });
    }
  }

  /** Whether an entry holds what was recorded, or else what its last erasure left. */
  isIntact(entry: JournalEntry): boolean {
    const digest = contentDigest(entry.salt, entry.content);
    const erased = this.latest.get(`${entry.subjectId} ${entry.revision}`);
    if (!erased) return digest === entry.digest;

    const { rule, person, fields } = erased;
    const details = detailsOf(entry);
    return (
      digest === erased.digest &&
      rule.from.some((type) => type === entry.type) &&
      details[rule.about] === person &&
      fields.every((field) => rule.fields.includes(field) && details[field] == null)
    );
  }
}

/**
 * Blanks one person's data in a journal that the caller has locked. The caller adds `record` to that journal, as
 * the rule's `recordedAs`.
 */
export async function blankEntries(
  db: EntityManager,
  rule: ErasureRule,
  subjectId: string,
  person: string,
): Promise<{ record: ErasureRecord; blanked: number }> {
  const erasures = await Erasures.read(db, [rule], subjectId);
  const candidates = await db
    .createQueryBuilder(JournalEntry, 'entry')
    .where({ subjectId, type: In(rule.from) })
    .andWhere(`entry.content -> 'details' ->> :about = :person`, { about: rule.about, person })
    .orderBy('entry.revision')
    .getMany();

  const record: ErasureRecord = { fields: [...rule.fields], entries: [] };
  let blanked = 0;
  for (const entry of candidates) {
    const details = detailsOf(entry);
    const held = rule.fields.filter((field) => details[field] != null);
    if (held.length === 0) continue;

    const content = { ...entry.content, details: { ...details, ...Object.fromEntries(held.map((f) => [f, null])) } };
    // With the old salt, guesses at the erased value could be tried against the old digest.
    const salt = randomBytes(16).toString('hex');
    const { revision } = entry;
    // An entry that was tampered with is blanked but not vouched for, so that erasing does not hide the tampering.
    if (erasures.isIntact(entry)) record.entries.push({ revision, digest: contentDigest(salt, content) });
    await db.update(JournalEntry, { subjectId, revision }, { content, salt });
    blanked++;
  }
  return { record, blanked };
}
