import { messageOf, OperatorError } from '../errors';
import type { Log } from '../log';
import { chooseAccount } from './account';
import { prepareCluster, SUPERUSER, type Installation } from './cluster';
import { openFolder } from './folder';
import { lockFolder } from './lock';
import { providePrograms, removeCopy } from './programs';
import { freePort, HOST, startServer, type Server } from './server';
import { supervise } from './supervisor';

const START_ATTEMPTS = 3;

export interface EmbeddedPostgres {
  /** A superuser's connection string. It holds the password, and stays the same until `stop`. */
  readonly url: string;
  /** Shuts PostgreSQL down cleanly and frees the folder. Safe to call twice. */
  stop(): Promise<void>;
}

export interface EmbeddedPostgresOptions {
  /** False trades safety in a power cut for speed, for data that will be thrown away. True by default. */
  readonly durable?: boolean;
  /** A folder of PostgreSQL's programs, to run in place of those that came with the hub. */
  readonly programs?: string;
  /** Told when PostgreSQL has to be started again. */
  readonly log?: Log;
}

/** Runs a PostgreSQL for this process alone, on the data in `dataDirectory`, and keeps it running until `stop`. */
export async function startEmbeddedPostgres(
  dataDirectory: string,
  options: EmbeddedPostgresOptions = {},
): Promise<EmbeddedPostgres> {
  try {
    return await start(dataDirectory, options);
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    throw new OperatorError(
      `The database in ${dataDirectory} could not be opened: ${messageOf(cause)}. ` +
        'Check that this user can write there and that the disk has room, or choose another folder with --data.',
      { cause },
    );
  }
}

async function start(data: string, options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const { durable = true, programs, log } = options;
  const account = chooseAccount();
  const folder = await openFolder(data);
  const unlock = await lockFolder(folder);
  const release = (): Promise<void> => removeCopy(folder).finally(unlock);
  // Done afresh for a restart too: the system may have swept a temporary copy of the programs away since.
  const equip = async (): Promise<Installation> => ({
    folder,
    account,
    durable,
    programs: await providePrograms(folder, account, programs),
  });

  try {
    const site = await equip();
    const password = await prepareCluster(site);
    const { server, port } = await startOnFreePort(site);
    const stopServer = supervise(server, async () => startServer(await equip(), port), log);
    let stopped: Promise<void> | undefined;
    return {
      url: connectionString(password, port),
      stop: () => (stopped ??= stopServer().finally(release)),
    };
  } catch (error) {
    await release();
    throw error;
  }
}

export function connectionString(password: string, port: number): string {
  return `postgres://${SUPERUSER}:${password}@${HOST}:${port}/postgres?sslmode=disable`;
}

/** Tries more than once, since another program can take the port between our choosing it and PostgreSQL's binding. */
async function startOnFreePort(site: Installation): Promise<{ server: Server; port: number }> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return { server: await startServer(site, port), port };
    } catch (error) {
      if (attempt === START_ATTEMPTS) throw error;
    }
  }
}
