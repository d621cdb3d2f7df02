import type { EntityManager } from 'typeorm';
import type { ErasureRule } from './erasure';

/** Something that is not as it was recorded. */
export interface Fault {
  /** The incident or agency whose journal it concerns. */
  readonly subjectId: string;
  /** The entry, where there is one to name. */
  readonly revision?: number;
  readonly problem: string;
}

/** A subgraph's part in `macs verify`. */
export interface Audit {
  /** What may be erased from its entries. */
  readonly erasures?: readonly ErasureRule[];
  /** Holds its own tables against the journal, in the snapshot that the chains were checked in. */
  readonly faults?: (snapshot: EntityManager) => AsyncIterable<Fault>;
}
