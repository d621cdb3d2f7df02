import { printSchema } from 'graphql';
import { compose } from '../../core/graph/composition';
import { buildSubgraph } from '../../core/graph/subgraph';
import { print } from '../process';
import { SUBGRAPHS } from '../subgraphs';

export function printGraph(): void {
  print(printSchema(compose(SUBGRAPHS.map(buildSubgraph)).publicSchema));
}
