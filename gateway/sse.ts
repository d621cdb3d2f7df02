import type { Request, Response } from 'express';
import type { ExecutionResult } from 'graphql';
import type { Actor } from '../core/auth/actor';
import { SECOND } from '../core/clock';
import { Refusal } from '../core/errors';
import type { GatewayDependencies } from './dependencies';
import type { Accepted } from './requests';
import { corked, type Connection } from './streams/connections';

/** Proxies drop a response that is silent for long, and a dead link shows only when it is written to. */
const KEEP_ALIVE = 12 * SECOND;

function open(response: Response): void {
  response.writeHead(200, {
    'Content-Type': 'text/event-stream; charset=utf-8',
    'Cache-Control': 'no-store',
    'X-Accel-Buffering': 'no',
  });
  response.write(':\n\n');
}

/** Sends one result and completes, as the GraphQL over SSE protocol does for anything but a live subscription. */
export function sendOnce(response: Response, result: ExecutionResult): void {
  if (!response.headersSent) open(response);
  response.end(`event: next\ndata: ${JSON.stringify(result)}\n\nevent: complete\ndata:\n\n`);
}

/** GraphQL over SSE, in its "distinct connections" mode. */
export async function streamEvents(
  { requests, streams }: GatewayDependencies,
  { request, response }: { request: Request; response: Response },
  accepted: Accepted,
  actor: Actor,
): Promise<void> {
  const connection: Connection = {
    actor,
    backlog: () => response.writableLength,
    together: (writing) => corked(response, writing),
    // Ending without `complete` is what tells a client to reconnect.
    end(why) {
      if (why === 'token refused')
        sendOnce(response, { errors: [new Refusal('UNAUTHENTICATED', 'This token is no longer valid.')] });
      else if (why === 'hub stopping') response.end();
      else response.destroy();
    },
  };
  const subscription = await streams
    .subscribe(connection, accepted, request.get('Last-Event-ID'))
    .catch((error: unknown) => {
      sendOnce(response, { errors: [requests.mask(error)] });
    });
  if (!subscription || response.closed) return;

  open(response);
  streams.connections.add(connection);
  const keepAlive = setInterval(() => streams.connections.isReady(connection) && response.write(':\n\n'), KEEP_ALIVE);
  const unsubscribe = subscription.begin(({ cursor, payload }) => {
    response.write(
      `event: next\ndata: ${payload.toString()}\n${subscription.resumable ? `id: ${String(cursor)}\n` : ''}\n`,
    );
  });
  response.on('close', () => {
    clearInterval(keepAlive);
    unsubscribe();
    streams.connections.remove(connection);
  });
}
