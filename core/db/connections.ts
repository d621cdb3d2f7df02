import { EventEmitter } from 'node:events';
import { Client } from 'pg';

/**
 * Keeps a connection that breaks from ending the process. A client reports that as an `error` event, which is fatal
 * while nobody listens, and TypeORM and BullMQ both leave such moments: between being handed a client and listening to
 * it, and while BullMQ migrates. BullMQ makes some clients itself, so no pool option would reach them all. Nothing is
 * hidden by this: every query on a broken client still fails.
 */
export function surviveConnectionErrors(): void {
  Client.prototype.emit = function (event, ...args: unknown[]): boolean {
    return this.listenerCount(event) > 0 && EventEmitter.prototype.emit.call(this, event, ...args);
  };
}
