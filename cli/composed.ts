/** Composing takes seconds, and gives the same result for the same code. So the build does it once, for every start. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'graphql';
import { BUILT } from '../core/built';
import { compositionOf, type ComposedSdl, type Composition } from '../core/graph/composition';
import type { BuiltSubgraph } from '../core/graph/federated-subgraph';
import { lazy } from '../core/lazy';

export const COMPOSED_FILE = path.join(BUILT, 'composed.json');

export interface Composed extends ComposedSdl {
  readonly subgraphs: readonly { readonly name: BuiltSubgraph['name']; readonly sdl: string }[];
}

/** All that a planner needs of subgraphs that run elsewhere. */
export interface ComposedGraph {
  readonly subgraphs: readonly Pick<BuiltSubgraph, 'name' | 'typeDefs'>[];
  readonly composition: Composition;
}

const saved = (): Composed => JSON.parse(readFileSync(COMPOSED_FILE, 'utf8')) as Composed;

export const composition = lazy(() => compositionOf(saved()));

export const composedGraph = lazy((): ComposedGraph => {
  const subgraphs = saved().subgraphs.map(({ name, sdl }) => ({ name, typeDefs: parse(sdl, { noLocation: true }) }));
  return { subgraphs, composition: composition() };
});
