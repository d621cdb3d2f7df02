/** Whether a partner's subgraph fits. The gateway and `macs compose` both ask here, so they cannot disagree. */
import { assertValidSchema, buildASTSchema, findBreakingChanges, Kind } from 'graphql';
import { z } from 'zod';
import { distinct } from '../../core/collections';
import { messageOf } from '../../core/errors';
import { compositionOf, type Composition } from '../../core/graph/composition';
import { composeInThread, type NamedTypeDefs } from './composer';
import type { Endpoint } from './endpoint';
import { readText } from './listing';
import { problemsWith, withoutRemarks, type OwnGraph } from './rules';
import { plainTypeDefs } from './type-defs';

const service = z.object({ _service: z.object({ sdl: z.string() }) });

/** From the operator's file if there is one; else from the partner, who gets no token for this. */
export async function schemaOf(endpoint: Endpoint): Promise<string> {
  const { schema: file } = endpoint.partner;
  if (file) return readText(file);
  const { data } = await endpoint.send({ query: '{ _service { sdl } }' });
  const sdl = service.safeParse(data).data?._service.sdl;
  if (sdl === undefined) throw new Error('It did not answer `{ _service { sdl } }`.');
  return sdl;
}

/** The hub's subgraphs, and the partners' that have been found to fit. */
export class CompatibleSubgraphs {
  private readonly own: OwnGraph;
  private readonly subgraphs: NamedTypeDefs[];
  composition: Composition;

  constructor({ subgraphs, composition }: { subgraphs: readonly NamedTypeDefs[]; composition: Composition }) {
    this.subgraphs = [...subgraphs];
    this.composition = composition;
    const entities = subgraphs
      .flatMap(({ typeDefs }) => typeDefs.definitions)
      .filter((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION)
      .filter(({ directives }) => directives?.some(({ name }) => name.value === 'key'));
    this.own = {
      publicSchema: composition.publicSchema,
      innerSchema: buildASTSchema(composition.supergraph, { assumeValidSDL: true }),
      entities: new Set(entities.map(({ name }) => name.value)),
    };
  }

  /** The schema as it would be composed, and what the rules have against it. */
  vet(sdl: string): { typeDefs: NamedTypeDefs['typeDefs']; problems: string[] } {
    const { typeDefs, problems } = plainTypeDefs(sdl);
    return {
      typeDefs: withoutRemarks(typeDefs, this.own),
      problems: distinct([...problems, ...problemsWith(typeDefs, this.own)]),
    };
  }

  /**
   * Adds a subgraph, one at a time, and returns why not if it cannot. `adopt` gets the graph with it, and has the last
   * word: if it throws, nothing is added.
   */
  async add(
    name: string,
    sdl: string,
    {
      adopt,
      signal,
    }: { adopt?: (composition: Composition, added: NamedTypeDefs) => Promise<void>; signal?: AbortSignal } = {},
  ): Promise<readonly string[]> {
    try {
      const { typeDefs, problems } = this.vet(sdl);
      if (problems.length > 0) return problems;
      const composed = await composeInThread([...this.subgraphs, { name, typeDefs }], signal);
      if ('problems' in composed) return composed.problems;

      const composition = compositionOf(composed);
      assertValidSchema(composition.publicSchema);
      // Open subscriptions and cached documents were validated against the graph as it was.
      const broken = findBreakingChanges(this.composition.publicSchema, composition.publicSchema);
      if (broken.length > 0) return broken.map(({ description }) => description);

      await adopt?.(composition, { name, typeDefs });
      this.subgraphs.push({ name, typeDefs });
      this.composition = composition;
      return [];
    } catch (error) {
      return [messageOf(error)];
    }
  }
}
