import type { DataSource, EntityManager } from 'typeorm';
import { requireCurrentSchema } from '../db/migrate';
import { batchesOf, inSnapshot } from '../db/snapshot';
import type { Audit, Fault } from './audit';
import { chainHash, FIRST_HASH } from './chain';
import type { JournalEntry } from './entry';
import { Erasures } from './erasure';

export interface VerifyResult {
  readonly journals: number;
  readonly entries: number;
  readonly faults: number;
}

type Report = (fault: Fault) => void;

/** An entry beside its journal's head. Either can be missing, and then its columns are null. */
type Row = { readonly subjectId: string; readonly headRevision: number | null; readonly headHash: string | null } & (
  JournalEntry | { readonly revision: null }
);

const ROWS = `
  SELECT subject_id AS "subjectId", head.revision AS "headRevision", head.hash AS "headHash",
         entry.revision, type, member_id AS "memberId", occurred_at AS "occurredAt", recorded_at AS "recordedAt",
         content, salt, digest, entry.hash
  FROM core.revision head FULL JOIN core.journal_entry entry USING (subject_id)
  ORDER BY subject_id, entry.revision`;

/** Checks every journal, and what each subgraph has tied to one, as they all stood at one moment. */
export async function verify(db: DataSource, audits: readonly Audit[], onFault: Report): Promise<VerifyResult> {
  await requireCurrentSchema(db);
  return inSnapshot(db, async (snapshot) => {
    let faults = 0;
    const report: Report = (fault) => {
      faults++;
      onFault(fault);
    };
    const rules = audits.flatMap(({ erasures = [] }) => erasures);
    const counts = await checkChains(snapshot, await Erasures.read(snapshot, rules), report);
    for (const audit of audits) for await (const fault of audit.faults?.(snapshot) ?? []) report(fault);
    return { ...counts, faults };
  });
}

async function checkChains(
  db: EntityManager,
  erasures: Erasures,
  report: Report,
): Promise<Omit<VerifyResult, 'faults'>> {
  const counts = { journals: 0, entries: 0 };
  let chain: Chain | undefined;
  for await (const rows of batchesOf<Row>(db, ROWS)) {
    for (const row of rows) {
      if (chain?.head.subjectId !== row.subjectId) {
        chain?.end();
        chain = new Chain(row, erasures, report);
        counts.journals++;
      }
      if (row.revision === null) continue;
      chain.follow(row);
      counts.entries++;
    }
  }
  chain?.end();
  return counts;
}

/** One journal, followed from its first entry to its head. */
class Chain {
  private revision = 0;
  /** The last entry's hash, as stored and as recomputed. Either will do, so that one fault is not named twice. */
  private hashes = [FIRST_HASH];

  constructor(
    readonly head: Row,
    private readonly erasures: Erasures,
    private readonly report: Report,
  ) {}

  follow(entry: JournalEntry): void {
    const expected = this.hashes.map((previous) => chainHash(previous, entry));
    const linked = expected.includes(entry.hash);
    if (entry.revision > this.revision + 1) this.missingUpTo(entry.revision - 1);
    else if (!linked) this.fault(entry.revision, 'does not match its hash');
    if (!this.erasures.isIntact(entry)) this.fault(entry.revision, 'its content has been altered');

    this.revision = entry.revision;
    this.hashes = linked ? [entry.hash] : [entry.hash, ...expected.slice(0, 1)];
  }

  end(): void {
    const { headRevision, headHash } = this.head;
    if (headRevision === null || headHash === null) this.fault(this.revision, 'its journal has no head');
    else if (headRevision > this.revision) this.missingUpTo(headRevision);
    else if (headRevision < this.revision) this.fault(headRevision + 1, 'lies past the head of its journal');
    else if (!this.hashes.includes(headHash)) this.fault(this.revision, 'does not match the head of its journal');
  }

  private missingUpTo(last: number): void {
    const first = this.revision + 1;
    this.fault(first, last > first ? `is missing, as are all up to entry ${last}` : 'is missing');
  }

  private fault(revision: number, problem: string): void {
    this.report({ subjectId: this.head.subjectId, revision, problem });
  }
}
