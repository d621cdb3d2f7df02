import { print as printDocument, printSchema } from 'graphql';
import { buildSubgraph } from '../../core/graph/subgraph';
import { print } from '../process';
import { buildGraph, SUBGRAPHS } from '../subgraphs';

export function printGraph({ subgraph }: { subgraph?: string }): void {
  const one = SUBGRAPHS.find(({ name }) => name === subgraph);
  print(one ? printDocument(buildSubgraph(one).typeDefs) : printSchema(buildGraph().composition.publicSchema));
}
