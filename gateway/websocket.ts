import type { Server } from 'node:http';
import type { ExecutionArgs, ExecutionResult } from 'graphql';
import { CloseCode } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { authenticate } from '../core/access/tokens';
import { SECOND } from '../core/clock';
import { codeOf, Refusal } from '../core/errors';
import type { Platform } from '../core/platform';
import { isSubscription, type Requests } from './requests';
import type { Connection, Ending } from './streams/connections';
import type { Streams, Subscription } from './streams/streams';

const TRY_AGAIN_LATER = 1013;

/** graphql-ws clients retry after each of these; after the first, with a new token if they can get one. */
const CLOSE_CODES: Record<Ending, number> = {
  'token refused': CloseCode.Forbidden,
  'too far behind': TRY_AGAIN_LATER,
  'hub stopping': 1001,
};

/** Generous, since the hub's readers are on bad links. */
const HANDSHAKE_TIMEOUT = 15 * SECOND;
const PING_INTERVAL = 30 * SECOND;

type Outcome = ExecutionResult | AsyncIterableIterator<never>;

/**
 * graphql-ws would serialize each event again for each socket. So events are written to the socket directly, and the
 * library gets an iterator that yields nothing, through which it tells us when the client has had enough.
 */
function sendDirectly(socket: WebSocket, id: string, subscription: Subscription): AsyncIterableIterator<never> {
  const prefix = `{"id":${JSON.stringify(id)},"type":"next","payload":`;
  const done = { done: true, value: undefined } as const;
  let stop = (): void => undefined;
  return {
    next: () =>
      new Promise((resolve) => {
        const unsubscribe = subscription.begin(({ payload }) => socket.send(`${prefix}${payload}}`));
        stop = () => {
          unsubscribe();
          resolve(done);
        };
      }),
    return() {
      stop();
      return Promise.resolve(done);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Serves graphql-ws at /graphql. */
export function serveWebSockets(server: Server, platform: Platform, requests: Requests, streams: Streams): void {
  const { settings } = platform;
  const { connections } = streams;
  const sockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: settings.MACS_MAX_REQUEST_BYTES,
  });
  server.on('upgrade', (request, socket, head) =>
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request)),
  );
  const run = ({ contextValue }: ExecutionArgs): Promise<Outcome> => (contextValue as () => Promise<Outcome>)();

  useServer<Record<string, unknown>, { connection: Connection }>(
    {
      connectionInitWaitTimeout: HANDSHAKE_TIMEOUT,

      async onConnect({ connectionParams: params, extra }) {
        const { socket, request } = extra;
        try {
          const actor = await authenticate(
            platform,
            params?.authorization ?? params?.Authorization ?? request.headers.authorization,
          );
          extra.connection = {
            actor,
            backlog: () => socket.bufferedAmount,
            end: (why) => socket.close(CLOSE_CODES[why], why),
          };
          if (socket.readyState === socket.OPEN) connections.add(extra.connection);
          return true;
        } catch (error) {
          if (codeOf(requests.mask(error)) !== 'UNAUTHENTICATED') socket.close(TRY_AGAIN_LATER, 'hub unavailable');
          return false;
        }
      },

      onClose({ extra: { connection } }) {
        if (connection) connections.remove(connection);
      },

      async onSubscribe({ extra: { connection, socket }, subscriptions }, id, params) {
        const accepted = requests.accept(params);
        if (Array.isArray(accepted)) return accepted;
        const args = { ...accepted.request, schema: requests.graph.schema };
        try {
          if (Object.keys(subscriptions).length > settings.MACS_MAX_SUBSCRIPTIONS) {
            throw new Refusal(
              'LIMIT_EXCEEDED',
              `A socket carries ${settings.MACS_MAX_SUBSCRIPTIONS} operations at most. End one first.`,
            );
          }
          if (connection && !isSubscription(accepted)) await connections.verify([connection]);
          if (!connection || !connections.isOpen(connection))
            throw new Refusal('UNAUTHENTICATED', 'This token is no longer valid.');
          if (!isSubscription(accepted)) {
            return {
              ...args,
              contextValue: () => requests.execute(accepted, connection.actor, params.extensions?.idempotencyKey),
            };
          }
          const subscription = await streams.subscribe(connection, accepted);
          return { ...args, contextValue: () => Promise.resolve(sendDirectly(socket, id, subscription)) };
        } catch (error) {
          return [requests.mask(error)];
        }
      },
      execute: run,
      subscribe: run,
    },
    sockets,
    PING_INTERVAL,
  );

  // A client's own fault, such as an oversized message, is closed by `ws` and is no news for the log.
  sockets.on('connection', (socket) =>
    socket.removeAllListeners('error').on('error', (err) => platform.log.debug({ err }, 'A socket failed')),
  );
}
