import { print as printDocument, printSchema } from 'graphql';
import { buildSubgraph } from '../../core/graph/federated-subgraph';
import { composition } from '../composed';
import { print } from '../process';
import { SUBGRAPHS } from '../subgraphs';

export function printGraph({ subgraph }: { subgraph?: string }): void {
  const one = SUBGRAPHS.find(({ name }) => name === subgraph);
  print(one ? printDocument(buildSubgraph(one).typeDefs) : printSchema(composition().publicSchema));
}
