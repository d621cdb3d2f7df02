import { GraphQLError, OperationTypeNode, parse, validate, type DocumentNode, type ExecutionResult } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Counter, Histogram } from 'prom-client';
import type { Caller, Idempotency } from '../core/context';
import { canonicalJson, sha256 } from '../core/digest';
import { codeOf, messageOf, Refusal } from '../core/errors';
import type { Graph } from '../core/graph/federation';
import { maskError } from '../core/graph/masking';
import { resolveOperation, type Operation } from '../core/graph/operation';
import type { GraphRequest } from '../core/graph/subgraph';
import type { Platform } from '../core/platform';
import { checkRepetition, checkSize, MOST_TOKENS } from './limits/size';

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

function parseWithinLimits(query: string): DocumentNode {
  try {
    const document = parse(query, { maxTokens: MOST_TOKENS });
    checkRepetition(document);
    return document;
  } catch (error) {
    // The parser recurses, so nesting without end overflows the stack.
    if (!(error instanceof RangeError) && !messageOf(error).includes(`${MOST_TOKENS} tokens`)) throw error;
    throw new Refusal('LIMIT_EXCEEDED', 'This document is too long or too deep. Send large values as variables.');
  }
}

/** What makes a repeat of this request recognisable, where the caller has given a key. */
export function idempotencyFor(key: unknown, request: unknown): Idempotency | undefined {
  if (key == null) return undefined;
  if (typeof key !== 'string' || !/^[ -~]{1,255}$/.test(key)) {
    throw new Refusal(
      'BAD_USER_INPUT',
      'An idempotency key is a string of 1 to 255 printable ASCII characters, such as a UUID.',
    );
  }
  return { key, fingerprint: sha256(canonicalJson(request)) };
}

function idempotencyOf({ definition, fields }: Operation, key: unknown): Idempotency | undefined {
  if (definition.operation !== OperationTypeNode.MUTATION) return undefined;
  // What is asked back is left out: a retry may select other fields of the same object.
  const mutations = fields.map((field) => [field.key, field.name, field.args]);
  return idempotencyFor(key, mutations);
}

/** The one way in to the public graph, for HTTP, SSE and WebSocket alike. */
export class Requests {
  private readonly documents = new LRUCache<string, DocumentNode>({
    maxSize: DOCUMENT_CACHE_SIZE,
    sizeCalculation: (_, query) => query.length + 1000,
  });
  private readonly answered: Counter<'type' | 'outcome'>;
  private readonly durations: Histogram<'type'>;

  constructor(
    private readonly platform: Platform,
    readonly graph: Graph,
  ) {
    this.answered = platform.metrics.counter('macs_requests_total', 'Requests, by the code of their first error.', [
      'type',
      'outcome',
    ]);
    this.durations = platform.metrics.histogram(
      'macs_request_duration_seconds',
      'How long queries and mutations take.',
      ['type'],
    );
  }

  /** Parses and validates a request, or says what is wrong with it. */
  accept({ query, variables, operationName }: Params): Accepted | GraphQLError[] {
    try {
      let document = this.documents.get(query);
      if (!document) {
        document = parseWithinLimits(query);
        const errors = validate(this.graph.schema, document);
        if (errors.length > 0) return this.refuse(errors);
        this.documents.set(query, document);
      }
      const request = { document, variables, operationName };
      const operation = resolveOperation(this.graph.schema, request);
      checkSize(this.graph.schema, operation, this.platform.settings);
      return { request, operation };
    } catch (error) {
      return this.refuse([error]);
    }
  }

  /** Runs a query or a mutation. It never rejects. */
  async execute({ request, operation }: Accepted, caller: Caller, idempotencyKey?: unknown): Promise<ExecutionResult> {
    const { actor, requestId } = caller;
    const type = operation.definition.operation;
    const finish = this.durations.startTimer({ type });
    const run = async (): Promise<ExecutionResult> =>
      this.graph.execute(request, { ...caller, idempotency: idempotencyOf(operation, idempotencyKey) });
    const result = await run().catch((error: unknown) => ({ errors: [this.mask(error, requestId)] }));

    const outcome = codeOf(result.errors?.[0]) ?? 'OK';
    this.answered.inc({ type, outcome });
    const fields = operation.fields.map(({ name }) => name);
    const memberId = actor.kind === 'member' ? actor.memberId : null;
    this.platform.log[type === OperationTypeNode.MUTATION ? 'info' : 'debug'](
      { requestId, memberId, fields, outcome, seconds: finish() },
      `Answered a ${type}`,
    );
    return result;
  }

  mask(error: unknown, requestId?: string): GraphQLError {
    return maskError(error, 'gateway', this.platform.log.child({ requestId }));
  }

  private refuse(causes: readonly unknown[]): GraphQLError[] {
    const errors = causes.map(asBadInput);
    this.answered.inc({ type: 'invalid', outcome: codeOf(errors[0]) });
    return errors;
  }
}

export function isSubscription({ operation }: Accepted): boolean {
  return operation.definition.operation === OperationTypeNode.SUBSCRIPTION;
}
