import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { LOOPBACK, reservePort } from './ports';

/** A TCP proxy that takes its targets in turn, as a Kubernetes Service does. */
export class Relay {
  port = 0;
  /** How many connections each target has answered on. */
  readonly answered = new Map<number, number>();
  /** Requests that contain this text go no further. */
  holding?: string;
  held = 0;
  private turn = 0;
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer({ noDelay: true }, (client) => this.carry(client));

  constructor(private readonly targets: readonly number[]) {}

  get url(): string {
    return `http://${LOOPBACK}:${this.port}`;
  }

  async start(): Promise<this> {
    this.port = await reservePort();
    await once(this.server.listen(this.port, LOOPBACK), 'listening');
    return this;
  }

  async stop(): Promise<void> {
    for (const socket of this.sockets) socket.destroy();
    await once(this.server.close(), 'close');
  }

  private carry(client: Socket): void {
    const port = this.targets[this.turn++ % this.targets.length]!;
    const target = connect({ port, host: LOOPBACK, noDelay: true });
    for (const socket of [client, target]) {
      this.sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => this.sockets.delete(socket));
    }
    client.on('close', () => target.destroy());
    target.on('close', () => client.end());
    client.on('data', (bytes) => (this.holding && bytes.includes(this.holding) ? this.held++ : target.write(bytes)));
    target.once('data', () => this.answered.set(port, (this.answered.get(port) ?? 0) + 1)).pipe(client);
  }
}
