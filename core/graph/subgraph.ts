import 'reflect-metadata';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { printSchemaWithDirectives } from '@graphql-tools/utils';
import { execute, parse, type DocumentNode, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, createResolversMap, type NonEmptyArray, type PubSub } from 'type-graphql';
import { Context, type Caller } from '../context';
import type { Storage } from '../db/database';
import type { Audit } from '../journal/audit';
import type { Platform } from '../platform';
import { reactionResolver } from '../reactions/reactions';
import type { Reactor } from '../reactions/reactor';
import type { SubgraphName } from '../roles/roles';
import { id } from '../values/primitives';
import { maskError } from './masking';

/** One section of the hub: its tables and its part of the graph. */
export interface Subgraph extends Storage {
  readonly name: SubgraphName;
  readonly resolvers: NonEmptyArray<new () => object>;
  /** What it does about other subgraphs' journal entries. */
  readonly reactor?: Reactor;
  /** Types that no root field of this subgraph leads to: other subgraphs' entities that it adds fields to. */
  readonly extends?: readonly (new () => object)[];
  /** How to find the entities that it owns. Other subgraphs' lookups arrive here, so each must check access. */
  readonly entityLookups?: Readonly<Record<string, (context: Context, id: string) => Promise<object | null>>>;
  readonly audit?: Audit;
}

/** A subgraph as a standard Federation 2 schema. */
export interface BuiltSubgraph {
  readonly name: SubgraphName;
  readonly typeDefs: DocumentNode;
  readonly schema: GraphQLSchema;
}

export interface GraphRequest {
  readonly document: DocumentNode;
  readonly variables?: Readonly<Record<string, unknown>> | null;
  readonly operationName?: string | null;
}

/** Sends an operation to a subgraph, wherever that runs. */
export type SubgraphLink = (request: GraphRequest, caller: Caller) => Promise<ExecutionResult>;

const FEDERATION = `extend schema
  @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable", "@inaccessible"])`;

/** type-graphql insists on one for a schema with subscriptions, though ours read logs and never use it. */
const NO_PUB_SUB = {} as PubSub;

type ResolverMap = Record<string, Record<string, unknown> | undefined>;

export function buildSubgraph(subgraph: Subgraph): BuiltSubgraph {
  const plain = buildSchemaSync({
    resolvers: [...subgraph.resolvers, ...(subgraph.reactor ? [reactionResolver(subgraph.reactor)] : [])],
    orphanedTypes: [...(subgraph.extends ?? [])],
    skipCheck: true,
    disableInferringDefaultValues: true,
    pubSub: NO_PUB_SUB,
  });

  for (const field of Object.values(plain.getMutationType()?.getFields() ?? {})) {
    const { resolve } = field;
    field.resolve = (root, args, { platform, caller, log }: Context, info) => {
      log[caller.actor.kind === 'service' ? 'debug' : 'info'](
        { subgraph: subgraph.name, mutation: field.name },
        'Running a mutation',
      );
      return resolve?.(root, args, new Context(platform, caller, String(info.path.key)), info);
    };
  }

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
