import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { ignoringErrors } from '../errno';
import { OperatorError } from '../errors';
import { connectionString, startEmbeddedPostgres, type EmbeddedPostgres } from './embedded';
import { folderIn } from './folder';
import { isLocked } from './lock';
import { POLL_MS, readPidFile } from './postmaster';

const READY_TIMEOUT_MS = 60_000;

/**
 * The PostgreSQL of an existing hub. Where the hub runs, this is its server, which `stop` leaves alone; where it does
 * not, one is started. It never makes a database, so a mistyped folder can't pass for an empty hub.
 */
export async function attachEmbeddedPostgres(dataDirectory: string, programs?: string): Promise<EmbeddedPostgres> {
  const folder = folderIn(dataDirectory);
  if (!existsSync(folder.cluster) && !(await isClosedToUs(folder.root))) {
    throw new OperatorError(`There is no hub in ${folder.data}. Name its folder with --data, or set DATABASE_URL.`);
  }

  const deadline = performance.now() + READY_TIMEOUT_MS;
  while (await ignoringErrors(['EACCES'], isLocked(folder))) {
    const server = await readPidFile(folder.cluster);
    if (server?.ready) {
      const password = (await readFile(folder.password, 'utf8')).trim();
      return { url: connectionString(password, server.port), stop: () => Promise.resolve() };
    }
    if (performance.now() > deadline) {
      throw new OperatorError(`The hub on ${folder.data} is running, but its database is not. See ${folder.log}.`);
    }
    await delay(POLL_MS);
  }
  return startEmbeddedPostgres(dataDirectory, { programs });
}

/** Another user's folder may well hold a hub. Starting it is what explains whose it is. */
async function isClosedToUs(directory: string): Promise<boolean> {
  return existsSync(directory) && (await ignoringErrors(['EACCES'], readdir(directory))) === undefined;
}
