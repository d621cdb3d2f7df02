import type { Server } from 'node:http';
import type { ExecutionArgs, ExecutionResult } from 'graphql';
import { CloseCode, type ServerOptions } from 'graphql-ws';
import { useServer, type Extra } from 'graphql-ws/use/ws';
import type { WebSocket } from 'ws';
import { SECOND } from '../core/clock';
import { codeOf, Refusal } from '../core/errors';
import { acceptWebSockets, GOING_AWAY, TRY_AGAIN_LATER } from '../core/http/websockets';
import { requestIdFrom } from './admission';
import type { GatewayDependencies } from './dependencies';
import { isSubscription } from './requests';
import { corked, type Connection, type Ending } from './streams/connections';
import type { Subscription } from './streams/streams';

/** graphql-ws clients retry after each of these; after the first, with a new token if they can get one. */
const CLOSE_CODES: Record<Ending, number> = {
  'token refused': CloseCode.Forbidden,
  'too far behind': TRY_AGAIN_LATER,
  'hub stopping': GOING_AWAY,
};

/** Generous, since the hub's readers are on bad links. */
const HANDSHAKE_TIMEOUT = 15 * SECOND;
const PING_INTERVAL = 30 * SECOND;

const CLOSING = Buffer.from('}');
const AS_TEXT = { binary: false };

type Outcome = ExecutionResult | AsyncIterableIterator<never>;

/**
 * graphql-ws would serialize each event again for each socket. So events are written to the socket directly, and the
 * library gets an iterator that yields nothing, through which it tells us when the client has had enough.
 */
function sendDirectly(socket: WebSocket, id: string, subscription: Subscription): AsyncIterableIterator<never> {
  const opening = Buffer.from(`{"id":${JSON.stringify(id)},"type":"next","payload":`);
  const done = { done: true, value: undefined } as const;
  let stop = (): void => undefined;
  return {
    next: () =>
      new Promise((resolve) => {
        const unsubscribe = subscription.begin(({ payload }) =>
          socket.send(Buffer.concat([opening, payload, CLOSING]), AS_TEXT),
        );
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

type Client = Record<'connection', Connection> & Record<'address', string>;

/** Serves graphql-ws at /graphql. Returns how to end every stream, with a code that clients retry. */
export function serveWebSockets(
  server: Server,
  { platform, admission, requests, streams }: GatewayDependencies,
): () => void {
  const { MACS_MAX_SUBSCRIPTIONS: mostOperations } = platform.settings;
  const { connections } = streams;
  const run = ({ contextValue }: ExecutionArgs): Promise<Outcome> => (contextValue as () => Promise<Outcome>)();

  const options: ServerOptions<Record<string, unknown>, Extra & Partial<Client>> = {
    connectionInitWaitTimeout: HANDSHAKE_TIMEOUT,

    async onConnect({ connectionParams: params, extra }) {
      const { socket, request } = extra;
      try {
        extra.address = admission.addressOf(request);
        const actor = await admission.admit(
          params?.authorization ?? params?.Authorization ?? admission.authorizationOf(request),
          extra.address,
        );
        extra.connection = {
          actor,
          backlog: () => socket.bufferedAmount,
          together: (writing) => corked(request.socket, writing),
          end: (why) => socket.close(CLOSE_CODES[why], why),
        };
        if (socket.readyState === socket.OPEN) connections.add(extra.connection);
        return true;
      } catch (error) {
        const code = codeOf(requests.mask(error));
        if (code !== 'UNAUTHENTICATED') socket.close(TRY_AGAIN_LATER, code);
        return false;
      }
    },

    onClose({ extra: { connection } }) {
      if (connection) connections.remove(connection);
    },

    async onSubscribe({ extra: { connection, address = '', socket }, subscriptions }, id, params) {
      const requestId = requestIdFrom(params.extensions?.requestId);
      try {
        if (!connection) throw new Refusal('UNAUTHENTICATED', 'The connection has not been admitted.');
        if (Object.keys(subscriptions).length > mostOperations) {
          throw new Refusal('LIMIT_EXCEEDED', `A socket carries ${mostOperations} operations at most. End one first.`);
        }
        await admission.charge(connection.actor, address);
        const accepted = requests.accept(params);
        if (Array.isArray(accepted)) return accepted;

        const args = { ...accepted.request, schema: requests.graph.schema };
        if (isSubscription(accepted)) {
          const subscription = await streams.subscribe(connection, accepted);
          return { ...args, contextValue: () => Promise.resolve(sendDirectly(socket, id, subscription)) };
        }
        await connections.refresh(connection);
        if (!connections.isOpen(connection)) throw new Refusal('UNAUTHENTICATED', 'This token is no longer valid.');
        const caller = { actor: connection.actor, requestId };
        return { ...args, contextValue: () => requests.execute(accepted, caller, params.extensions?.idempotencyKey) };
      } catch (error) {
        return [requests.mask(error, requestId)];
      }
    },
    execute: run,
    subscribe: run,
  };

  const sockets = acceptWebSockets(server, platform, (accepted) =>
    useServer<Record<string, unknown>, Client>(options, accepted, PING_INTERVAL),
  );
  return () => {
    streams.close();
    for (const socket of sockets.clients) socket.close(GOING_AWAY, 'hub stopping');
  };
}
