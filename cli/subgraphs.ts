import type { Storage } from '../core/db/database';
import type { Subgraph } from '../core/graph/subgraph';
import type { Audit } from '../core/journal/audit';
import { JournalEntry } from '../core/journal/entry';
import { Approval } from '../records/documents/approval';
import { alteredDocuments } from '../records/documents/audit';
import { Document } from '../records/documents/document';
import { coordination } from '../subgraphs/coordination/subgraph';
import { finance } from '../subgraphs/finance/subgraph';
import { logistics } from '../subgraphs/logistics/subgraph';
import { operations } from '../subgraphs/operations/subgraph';
import { planning } from '../subgraphs/planning/subgraph';

export const SUBGRAPHS: readonly Subgraph[] = [coordination, planning, logistics, operations, finance];

/** All that `macs verify` holds against the journals. Signed documents are kept in the core, for every subgraph. */
export const AUDITS: readonly Audit[] = [
  ...SUBGRAPHS.flatMap(({ audit }) => audit ?? []),
  { faults: alteredDocuments },
];

/** Every entity and migration: those that all subgraphs share, and each one's own. */
export const STORAGES: readonly Storage[] = [
  { entities: [Approval, Document, JournalEntry], migrations: [] },
  ...SUBGRAPHS,
];
