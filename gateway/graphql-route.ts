import express, { type Request, type RequestHandler, type Response } from 'express';
import { GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import {
  createHandler,
  parseRequestParams,
  type Request as HttpRequest,
  type Response as HttpResponse,
} from 'graphql-http';
import type { Caller } from '../core/context';
import { codeOf, Refusal } from '../core/errors';
import { callerOf } from './admission';
import type { GatewayDependencies } from './dependencies';
import { isSubscription } from './requests';
import { sendOnce, streamEvents } from './sse';

type Incoming = HttpRequest<Request, Caller>;

type Run = Record<'run', () => Promise<ExecutionResult>>;

const BY_POST = 'Send a mutation by POST.';

/** graphql-http refuses this by itself, but with no error code. */
const MUTATION_BY_GET: HttpResponse = [
  JSON.stringify({ errors: [new Refusal('BAD_USER_INPUT', BY_POST)] }),
  {
    status: 405,
    statusText: 'Method Not Allowed',
    headers: { allow: 'POST', 'content-type': 'application/json; charset=utf-8' },
  },
];

const withCode = (error: Readonly<Error>): GraphQLError =>
  codeOf(error) ? (error as GraphQLError) : new Refusal('BAD_USER_INPUT', error.message);

/** GraphQL over HTTP, by the reference implementation of its specification; and over SSE, for clients that ask for it. */
export function graphqlRoute(dependencies: GatewayDependencies): RequestHandler[] {
  const { platform, requests } = dependencies;
  const answer = createHandler<Request, Caller, Run>({
    onSubscribe({ raw, context }, params) {
      const accepted = requests.accept(params);
      if (Array.isArray(accepted)) return accepted;
      if (isSubscription(accepted)) {
        return [new Refusal('BAD_USER_INPUT', 'A subscription needs a WebSocket, or "Accept: text/event-stream".')];
      }
      if (raw.method === 'GET' && accepted.operation.definition.operation === OperationTypeNode.MUTATION)
        return MUTATION_BY_GET;
      const contextValue: Run = { run: () => requests.execute(accepted, context, raw.get('Idempotency-Key')) };
      return { ...accepted.request, schema: requests.graph.schema, contextValue };
    },
    execute: ({ contextValue }) => (contextValue as Run).run(),
    formatError: withCode,
  });

  /** False where the request is better answered, or refused, as plain HTTP. */
  async function answerWithEvents(incoming: Incoming, response: Response): Promise<boolean> {
    const { raw: request, context, method } = incoming;
    const accept = request.get('Accept') ?? '';
    if (!accept.includes('text/event-stream')) return false;
    const params = await parseRequestParams(incoming).catch((error: unknown) =>
      Promise.reject(withCode(error as Error)),
    );
    if (!('query' in params)) return false;

    const accepted = requests.accept(params);
    if (!Array.isArray(accepted) && isSubscription(accepted)) {
      await streamEvents(dependencies, { request, response }, accepted, context.actor);
    } else if (accept.includes('json')) {
      return false;
    } else if (Array.isArray(accepted)) {
      sendOnce(response, { errors: accepted });
    } else if (method === 'GET' && accepted.operation.definition.operation === OperationTypeNode.MUTATION) {
      throw new Refusal('BAD_USER_INPUT', BY_POST);
    } else {
      sendOnce(response, await requests.execute(accepted, context, request.get('Idempotency-Key')));
    }
    return true;
  }

  return [
    express.text({ type: () => true, limit: platform.settings.MACS_MAX_REQUEST_BYTES }),
    async (request, response) => {
      const { method, originalUrl: url, headers } = request;
      const incoming: Incoming = {
        method,
        url,
        headers,
        body: request.body as string,
        raw: request,
        context: callerOf(response),
      };
      if (await answerWithEvents(incoming, response)) return;
      const [body, { status, headers: extra }] = await answer(incoming);
      // `Date` would not do: it is to the second, and a proxy replaces it with its own.
      const time = platform.clock().toISOString();
      response.writeHead(status, { ...extra, 'cache-control': 'no-store', 'x-hub-time': time }).end(body);
    },
  ];
}
