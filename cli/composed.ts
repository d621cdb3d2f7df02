/** Composing takes seconds, and gives the same result for the same code. So the build does it once, for every start. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parse, print } from 'graphql';
import { BUILT } from '../core/built';
import { composeSdl, compositionOf, type ComposedSdl, type Composition } from '../core/graph/composition';
import { buildSubgraph, type BuiltSubgraph } from '../core/graph/subgraph';
import { SUBGRAPHS } from './subgraphs';

const FILE = path.join(BUILT, 'composed.json');

interface Saved extends ComposedSdl {
  readonly subgraphs: readonly { readonly name: BuiltSubgraph['name']; readonly sdl: string }[];
}

/** All that a gateway or a worker needs of subgraphs that run elsewhere. */
export interface ComposedGraph {
  readonly subgraphs: readonly Pick<BuiltSubgraph, 'name' | 'typeDefs'>[];
  readonly composition: Composition;
}

/** The schemas, which hold no state: any number of hubs can run on one. */
export interface BuiltGraph extends ComposedGraph {
  readonly subgraphs: readonly BuiltSubgraph[];
}

function saved(): Saved | undefined {
  return existsSync(FILE) ? (JSON.parse(readFileSync(FILE, 'utf8')) as Saved) : undefined;
}

/** Returns the file that it wrote. */
export function saveComposition(): string {
  const subgraphs = SUBGRAPHS.map(buildSubgraph);
  const { publicSdl, supergraphSdl } = composeSdl(subgraphs);
  const sdls = subgraphs.map(({ name, typeDefs }) => ({ name, sdl: print(typeDefs) }));
  writeFileSync(FILE, JSON.stringify({ publicSdl, supergraphSdl, subgraphs: sdls } satisfies Saved));
  return FILE;
}

export function buildGraph(): BuiltGraph {
  const subgraphs = SUBGRAPHS.map(buildSubgraph);
  return { subgraphs, composition: compositionOf(saved() ?? composeSdl(subgraphs)) };
}

export function composedGraph(): ComposedGraph {
  const found = saved();
  if (!found) return buildGraph();
  const subgraphs = found.subgraphs.map(({ name, sdl }) => ({ name, typeDefs: parse(sdl, { noLocation: true }) }));
  return { subgraphs, composition: compositionOf(found) };
}
