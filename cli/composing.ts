import { writeFileSync } from 'node:fs';
import { composeServices } from '@theguild/federation-composition';
import { print } from 'graphql';
import { buildSubgraph } from '../core/graph/federated-subgraph';
import { COMPOSED_FILE, type Composed } from './composed';
import { SUBGRAPHS } from './subgraphs';

/** A step of the build. Returns the file that it wrote. */
export function saveComposition(): string {
  const built = SUBGRAPHS.map(buildSubgraph);
  const result = composeServices(built.map(({ name, typeDefs }) => ({ name, typeDefs })));
  if (result.errors) throw new Error(`The subgraphs do not compose: ${result.errors.map(String).join('\n')}`);
  const { publicSdl, supergraphSdl } = result;
  const subgraphs = built.map(({ name, typeDefs }) => ({ name, sdl: print(typeDefs) }));
  writeFileSync(COMPOSED_FILE, JSON.stringify({ publicSdl, supergraphSdl, subgraphs } satisfies Composed));
  return COMPOSED_FILE;
}
