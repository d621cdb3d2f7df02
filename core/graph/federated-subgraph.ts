import { buildSubgraphSchema } from '@apollo/subgraph';
import { printSchemaWithDirectives } from '@graphql-tools/utils';
import { execute, parse, type DocumentNode, type GraphQLSchema } from 'graphql';
import { createResolversMap } from 'type-graphql';
import { Context } from '../context';
import type { Platform } from '../platform';
import type { SubgraphName } from '../roles';
import { id } from '../values/primitives';
import { maskError } from './masking';
import { plainSchemaOf, type Subgraph, type SubgraphLink } from './subgraph';

/** A subgraph as a standard Federation 2 schema. */
export interface BuiltSubgraph {
  readonly name: SubgraphName;
  readonly typeDefs: DocumentNode;
  readonly schema: GraphQLSchema;
}

const FEDERATION = `extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable", "@inaccessible"])`;

type ResolverMap = Record<string, Record<string, unknown> | undefined>;

export function buildSubgraph(subgraph: Subgraph): BuiltSubgraph {
  const plain = plainSchemaOf(subgraph);
  const resolvers = createResolversMap(plain) as ResolverMap;
  for (const type of Object.values(plain.getTypeMap())) {
    if (!type.astNode?.directives?.some(({ name }) => name.value === 'key')) continue;
    const lookUp = subgraph.entityLookups?.[type.name];
    const __resolveReference = (key: object, context: Context): unknown => {
      if (!('id' in key)) return key;
      const checked = id.schema.parse(key.id);
      return lookUp ? lookUp(context, checked) : { id: checked };
    };
    resolvers[type.name] = { ...resolvers[type.name], __resolveReference };
  }

  const typeDefs = parse(`${FEDERATION}\n${printSchemaWithDirectives(plain)}`);
  const schema = buildSubgraphSchema([{ typeDefs, resolvers: resolvers as never }]);
  return { name: subgraph.name, typeDefs, schema };
}

/** Calls a subgraph that runs in this process. */
export function linkInMemory({ name, schema }: BuiltSubgraph, platform: Platform): SubgraphLink {
  return async ({ document, variables, operationName }, caller) => {
    const contextValue = new Context(platform, caller);
    const result = await execute({ schema, document, variableValues: variables, operationName, contextValue });
    return result.errors
      ? { ...result, errors: result.errors.map((error) => maskError(error, name, contextValue.log)) }
      : result;
  };
}
