import type { Subgraph } from '../core/graph/subgraph';
import { coordination } from '../subgraphs/coordination/subgraph';
import { finance } from '../subgraphs/finance/subgraph';
import { logistics } from '../subgraphs/logistics/subgraph';
import { operations } from '../subgraphs/operations/subgraph';
import { planning } from '../subgraphs/planning/subgraph';

export const SUBGRAPHS: readonly Subgraph[] = [coordination, planning, logistics, operations, finance];
