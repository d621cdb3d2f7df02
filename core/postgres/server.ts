import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { Installation } from './cluster';
import { clearLeftovers, POLL_MS, readPidFile, requestShutdown, signatureOf } from './postmaster';
import { failureFromLog, rotateLog } from './server-log';

export const HOST = '127.0.0.1';

const SETTINGS = {
  listen_addresses: HOST,
  unix_socket_directories: '',
  max_connections: '400',
  // A failed statement and its details quote users' data, which must not outlive its erasure in a log.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

const THROWAWAY_SETTINGS = { fsync: 'off', full_page_writes: 'off' };

/** One life of the PostgreSQL process. */
export interface Server {
  /** Resolves when the process has ended, for whatever reason. */
  readonly ended: Promise<void>;
  stop(): Promise<void>;
}

/** Resolves once PostgreSQL takes connections. There is no deadline, since recovery takes as long as it takes. */
export async function startServer(site: Installation, port: number): Promise<Server> {
  const { folder, account, programs, durable } = site;
  await clearLeftovers(site);
  await rotateLog(folder.log);

  const settings = Object.entries({ ...SETTINGS, ...(durable ? {} : THROWAWAY_SETTINGS), port });
  const flags = [await signatureOf(folder.cluster), ...settings.map(([name, value]) => `--${name}=${value}`)];
  const child = account.launch({
    program: programs.postgres,
    directory: folder.cluster,
    log: folder.log,
    args: (directory) => ['-D', directory, ...flags],
  });
  await once(child, 'spawn');

  const running = (): boolean => child.exitCode === null && child.signalCode === null;
  const shutDown = (): void => {
    if (running() && child.pid !== undefined) requestShutdown(site, child.pid);
  };
  // A hub that crashes takes its database with it.
  process.once('exit', shutDown);
  const ended = once(child, 'exit').then(() => void process.off('exit', shutDown));

  while (!(await readPidFile(folder.cluster))?.ready) {
    if (!running()) throw await failureFromLog('PostgreSQL could not start.', folder.log);
    await delay(POLL_MS);
  }
  return {
    ended,
    stop() {
      shutDown();
      return ended;
    },
  };
}

/** A loopback port that was free a moment ago. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
