import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { SECOND } from '../clock';
import { messageOf, OperatorError } from '../errors';

export interface Address {
  readonly host: string;
  /** 0 takes any free one. */
  readonly port: number;
}

export interface Listening {
  readonly url: string;
  /** Takes no new request, lets those under way finish, and cuts off any that take too long. */
  stop(): Promise<void>;
}

const DRAIN_TIMEOUT = 20 * SECOND;

/** Longer than a load balancer's usual 60 s, or it would send requests into connections that are being closed. */
const KEEP_ALIVE_TIMEOUT = 65 * SECOND;

export async function listen(server: Server, { host, port }: Address): Promise<Listening> {
  const sockets = new Set<Socket>();
  server.keepAliveTimeout = KEEP_ALIVE_TIMEOUT;
  server.on('connection', (socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });
  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    throw new OperatorError(
      `Could not listen on ${host}, port ${port}: ${messageOf(error)}. Choose another with --port or --host.`,
    );
  }

  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    async stop() {
      const closeIdle = setInterval(() => {
        server.closeIdleConnections();
        // Clients open connections ahead of need, and Node does not count one that was never used as idle.
        for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      }, 20);
      const cutOff = setTimeout(() => sockets.forEach((socket) => socket.destroy()), DRAIN_TIMEOUT);
      await new Promise((resolve) => server.close(resolve));
      clearInterval(closeIdle);
      clearTimeout(cutOff);
    },
  };
}
