import 'reflect-metadata';
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql';
import { buildSchemaSync, type NonEmptyArray, type PubSub } from 'type-graphql';
import { Context, type Caller } from '../context';
import type { Storage } from '../db/database';
import type { Audit } from '../journal/audit';
import type { JournalConsumer } from '../journal/offsets';
import type { SubgraphName } from '../roles';

/** One section of the hub: its tables and its part of the graph. */
export interface Subgraph extends Storage {
  readonly name: SubgraphName;
  readonly resolvers: NonEmptyArray<new () => object>;
  /** What it does about other subgraphs' journal entries. Its `reactionResolver` goes among the resolvers. */
  readonly reactor?: JournalConsumer;
  /** Types that no root field of this subgraph leads to: other subgraphs' entities that it adds fields to. */
  readonly extends?: readonly (new () => object)[];
  /** How to find the entities that it owns. Other subgraphs' lookups arrive here, so each must check access. */
  readonly entityLookups?: Readonly<Record<string, (context: Context, id: string) => Promise<object | null>>>;
  readonly audit?: Audit;
}

export interface GraphRequest {
  readonly document: DocumentNode;
  readonly variables?: Readonly<Record<string, unknown>> | null;
  readonly operationName?: string | null;
}

/** Sends an operation to a subgraph, wherever that runs. */
export type SubgraphLink = (request: GraphRequest, caller: Caller) => Promise<ExecutionResult>;

/** type-graphql insists on one for a schema with subscriptions, though ours read logs and never use it. */
const NO_PUB_SUB = {} as PubSub;

/** Its types and resolvers, with nothing of federation but the directives. */
export function plainSchemaOf(subgraph: Subgraph): GraphQLSchema {
  const plain = buildSchemaSync({
    resolvers: subgraph.resolvers,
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

  return plain;
}
