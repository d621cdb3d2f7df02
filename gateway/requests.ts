import { GraphQLError, OperationTypeNode, parse, validate, type DocumentNode, type ExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Actor } from '../core/access/actor';
import type { Idempotency } from '../core/context';
import { canonicalJson, sha256 } from '../core/digest';
import { codeOf, messageOf, Refusal } from '../core/errors';
import type { Graph } from '../core/graph/federation';
import { maskError } from '../core/graph/masking';
import { resolveOperation, type Operation } from '../core/graph/operation';
import type { GraphRequest } from '../core/graph/subgraph';
import type { Platform } from '../core/platform';

/** A GraphQL request as it arrives, by any transport. */
export interface Params {
  readonly query: string;
  readonly variables?: Readonly<Record<string, unknown>> | null;
  readonly operationName?: string | null;
}

/** A request that is valid against the public graph. */
export interface Accepted {
  readonly request: GraphRequest;
  readonly operation: Operation;
}

/** Characters of query text. Plans and groups are kept by document, so this bounds those too. */
const DOCUMENT_CACHE_SIZE = 2_000_000;

function asBadInput(error: unknown): GraphQLError {
  const { source, positions } = error instanceof GraphQLError ? error : { source: undefined, positions: undefined };
  return new GraphQLError(messageOf(error), {
    source,
    positions,
    extensions: { code: codeOf(error) ?? 'BAD_USER_INPUT' },
  });
}

function idempotencyOf({ definition, fields }: Operation, key: unknown): Idempotency | undefined {
  if (key == null || definition.operation !== OperationTypeNode.MUTATION) return undefined;
  if (typeof key !== 'string' || !/^[ -~]{1,255}$/.test(key)) {
    throw new Refusal(
      'BAD_USER_INPUT',
      'An idempotency key is a string of 1 to 255 printable ASCII characters, such as a UUID.',
    );
  }
  // What is asked back is left out: a retry may select other fields of the same object.
  return { key, fingerprint: sha256(canonicalJson(fields.map((field) => [field.key, field.name, field.args]))) };
}

/** The one way in to the public graph, for HTTP, SSE and WebSocket alike. */
export class Requests {
  private readonly documents = new LRUCache<string, DocumentNode>({
    maxSize: DOCUMENT_CACHE_SIZE,
    sizeCalculation: (_, query) => query.length + 1000,
  });

  constructor(
    private readonly platform: Platform,
    readonly graph: Graph,
  ) {}

  /** Parses and validates a request, or says what is wrong with it. */
  accept({ query, variables, operationName }: Params): Accepted | GraphQLError[] {
    try {
      let document = this.documents.get(query);
      if (!document) {
        document = parse(query);
        const errors = validate(this.graph.schema, document);
        if (errors.length > 0) return errors.map(asBadInput);
        this.documents.set(query, document);
      }
      const request = { document, variables, operationName };
      return { request, operation: resolveOperation(this.graph.schema, request) };
    } catch (error) {
      return [asBadInput(error)];
    }
  }

  /** Runs a query or a mutation. It never rejects. */
  async execute({ request, operation }: Accepted, actor: Actor, idempotencyKey?: unknown): Promise<ExecutionResult> {
    try {
      return await this.graph.execute(request, { actor, idempotency: idempotencyOf(operation, idempotencyKey) });
    } catch (error) {
      return { errors: [this.mask(error)] };
    }
  }

  mask(error: unknown): GraphQLError {
    return maskError(error, 'gateway', this.platform.log);
  }
}

export function isSubscription({ operation }: Accepted): boolean {
  return operation.definition.operation === OperationTypeNode.SUBSCRIPTION;
}
