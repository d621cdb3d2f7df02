import type { Server } from 'node:http';
import { WebSocketServer } from 'ws';
import type { Platform } from '../platform';

export const GOING_AWAY = 1001;
export const TRY_AGAIN_LATER = 1013;

/** Takes WebSockets at /graphql, and has `serve` speak the protocol on them. */
export function acceptWebSockets(
  server: Server,
  { settings, log }: Platform,
  serve: (sockets: WebSocketServer) => unknown,
): WebSocketServer {
  const sockets = new WebSocketServer({
    noServer: true,
    path: '/graphql',
    maxPayload: settings.MACS_MAX_REQUEST_BYTES,
  });
  server.on('upgrade', (request, socket, head) =>
    sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request)),
  );
  serve(sockets);
  // graphql-ws prints a client's own fault, such as an oversized message, to the console as an internal error.
  return sockets.on('connection', (socket) =>
    socket.removeAllListeners('error').on('error', (err) => log.debug({ err }, 'A socket failed')),
  );
}
