import {
  buildASTSchema,
  isScalarType,
  lexicographicSortSchema,
  parse,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { SCALARS } from '../values/scalars';

export interface Composition {
  /** What clients see and are validated against. */
  readonly publicSchema: GraphQLSchema;
  readonly supergraph: DocumentNode;
}

/** Every subgraph adds to these types, and none owns them. */
const ROOTS = {
  Query: 'What can be read. Each caller gets what their audience allows.',
  Mutation: 'Changes. They run in order, and stop at the first that is refused.',
  Subscription: 'What can be followed, over a WebSocket or SSE.',
};

/** Positions in the text would be kept for as long as the hub runs, and nobody reads them. */
const BARE = { noLocation: true };

export interface ComposedSdl {
  readonly publicSdl: string;
  readonly supergraphSdl: string;
}

export function compositionOf(result: ComposedSdl): Composition {
  const publicSchema = lexicographicSortSchema(buildASTSchema(parse(result.publicSdl, BARE), { assumeValidSDL: true }));
  for (const { name, parseValue, parseLiteral } of SCALARS) {
    const declared = publicSchema.getType(name);
    if (isScalarType(declared)) Object.assign(declared, { parseValue, parseLiteral });
  }
  for (const [name, description] of Object.entries(ROOTS)) {
    const root = publicSchema.getType(name);
    if (root) root.description = description;
  }
  return { publicSchema, supergraph: parse(result.supergraphSdl, BARE) };
}
