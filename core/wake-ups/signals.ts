import { EventEmitter } from 'node:events';
import { Client } from 'pg';
import type { DataSource } from 'typeorm';
import { SECOND } from '../clock';
import type { LogName } from '../db/counters';
import type { Log } from '../log';
import { connectRedis } from './redis';

/** A log has grown; a draft has been compiled; a token has stopped being valid; a delivery is owed, or a test has been tried. */
export type Topic = LogName | 'drafts' | 'tokens' | 'deliveries';

const CHANNEL = 'macs_signal';

/** How often a listener is called in any case. It bounds the delay that a lost signal causes. */
const POLL_INTERVAL = SECOND;

interface SignalTransport {
  send(topic: Topic): void;
  close(): Promise<void>;
}

/** Tells every process to look at the database again. A signal carries no data, and may be lost. */
export class Signals {
  private readonly listeners = new EventEmitter().setMaxListeners(0);
  private readonly carrier: SignalTransport;
  private readonly poll = setInterval(() => {
    for (const topic of this.listeners.eventNames()) this.listeners.emit(topic);
  }, POLL_INTERVAL);

  constructor(connect: (receive: (topic: string) => void) => SignalTransport) {
    this.carrier = connect((topic) => this.listeners.emit(topic));
  }

  send(topic: Topic): void {
    this.carrier.send(topic);
  }

  /** Calls `listener` on each signal, and once a second regardless, until the function that it returns is called. */
  listen(topic: Topic, listener: () => void): () => void {
    this.listeners.on(topic, listener);
    return () => this.listeners.off(topic, listener);
  }

  close(): Promise<void> {
    clearInterval(this.poll);
    return this.carrier.close();
  }
}

export function postgresSignals(connectionString: string, db: DataSource, log: Log): Signals {
  const report = (err: unknown): void => log.warn({ err }, 'Signals through PostgreSQL are interrupted');
  return new Signals((receive) => {
    let client: Client | undefined;
    const listen = (): void => {
      if (client) return;
      const next = (client = new Client({ connectionString, keepAlive: true }));
      const drop = (error: unknown): void => {
        if (client !== next) return;
        client = undefined;
        report(error);
        next.end().catch(report);
      };
      next.on('error', drop).on('notification', ({ payload = '' }) => receive(payload));
      next
        .connect()
        .then(() => next.query(`LISTEN ${CHANNEL}`))
        .catch(drop);
    };
    listen();
    const reconnect = setInterval(listen, SECOND);
    return {
      send: (topic) => void db.query('SELECT pg_notify($1, $2)', [CHANNEL, topic]).catch(report),
      async close() {
        clearInterval(reconnect);
        const last = client;
        client = undefined;
        await last?.end();
      },
    };
  });
}

export function redisSignals(url: string, log: Log): Signals {
  const report = (err: unknown): void => log.debug({ err }, 'A signal through Redis was lost');
  return new Signals((receive) => {
    const [sender, receiver] = [connectRedis(url, log), connectRedis(url, log)];
    receiver.on('message', (_, topic) => receive(topic));
    receiver.subscribe(CHANNEL).catch(report);
    return {
      send(topic) {
        if (sender.status === 'ready') sender.publish(CHANNEL, topic).catch(report);
      },
      close() {
        sender.disconnect();
        receiver.disconnect();
        return Promise.resolve();
      },
    };
  });
}
