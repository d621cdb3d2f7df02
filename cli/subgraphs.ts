import { compose, type Composition } from '../core/graph/composition';
import { buildSubgraph, type BuiltSubgraph, type Subgraph } from '../core/graph/subgraph';
import type { Audit } from '../core/journal/audit';
import { alteredDocuments } from '../forms/documents/audit';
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

/** The schemas, which hold no state: any number of hubs can run on one. */
export interface BuiltGraph {
  readonly subgraphs: readonly BuiltSubgraph[];
  readonly composition: Composition;
}

export function buildGraph(): BuiltGraph {
  const subgraphs = SUBGRAPHS.map(buildSubgraph);
  return { subgraphs, composition: compose(subgraphs) };
}
