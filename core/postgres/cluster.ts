import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdtemp, open, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ignoringErrors } from '../errno';
import { OperatorError } from '../errors';
import type { Account } from './account';
import type { Folder } from './folder';
import type { Programs } from './programs';
import { failureFromLog } from './server-log';

export const SUPERUSER = 'macs';

const DRAFT_PREFIX = 'draft-';

/** What it takes to run PostgreSQL's programs on one folder. */
export interface Installation {
  readonly folder: Folder;
  readonly account: Account;
  readonly programs: Programs;
  readonly durable: boolean;
}

/** Makes PostgreSQL's data directory if there is none, and returns the superuser's password. */
export async function prepareCluster(site: Installation): Promise<string> {
  const { folder, account } = site;
  await removeDrafts(folder);
  if (!existsSync(folder.cluster)) await createCluster(site);
  await requireSameVersion(site);

  // A folder that was copied back from elsewhere has the wrong mode and owner, and PostgreSQL would refuse it.
  await chmod(folder.cluster, 0o700);
  await account.adopt(folder.cluster);

  const password = await ignoringErrors(['ENOENT'], readFile(folder.password, 'utf8'));
  if (password === undefined) {
    throw new OperatorError(`${folder.password}, which opens the database, is missing. Put it back from a copy.`);
  }
  return password.trim();
}

/** One major version of PostgreSQL can't read the files of another. */
async function requireSameVersion({ folder, programs }: Installation): Promise<void> {
  const made = Number(await readFile(path.join(folder.cluster, 'PG_VERSION'), 'utf8'));
  if (made === programs.version) return;
  throw new OperatorError(
    `The database in ${folder.data} was made by PostgreSQL ${made}, and this is PostgreSQL ${programs.version}. ` +
      `Set MACS_POSTGRES_PROGRAMS to the programs of ${made}, or unset it if the hub's own made the database. ` +
      'To change version, run macs backup with the old one, and macs restore into a new folder with the new one.',
  );
}

/** Searches ignore the case of any letter. PostgreSQL has its own tables for that from 17 on, and the system's before. */
function unicodeCase({ version }: Programs): string[] {
  return version >= 17 ? ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'] : ['--lc-ctype=C.UTF-8'];
}

/** Builds the cluster aside and moves it into place whole, so that an interrupted start leaves no half of one. */
async function createCluster({ folder, account, programs, durable }: Installation): Promise<void> {
  const password = randomBytes(24).toString('hex');
  await writeFile(folder.password, password, { mode: 0o600, flush: durable });

  const draft = await mkdtemp(path.join(folder.root, DRAFT_PREFIX));
  try {
    await writeFile(path.join(draft, 'password'), password, { mode: 0o600 });
    await account.adopt(draft);
    const initdb = account.launch({
      program: programs.initdb,
      directory: draft,
      log: folder.log,
      args: (directory) => [
        `--pgdata=${path.join(directory, 'cluster')}`,
        `--pwfile=${path.join(directory, 'password')}`,
        `--username=${SUPERUSER}`,
        '--auth=scram-sha-256',
        '--encoding=UTF8',
        '--locale=C',
        ...unicodeCase(programs),
        '--no-instructions',
        ...(durable ? [] : ['--no-sync']),
      ],
    });
    await once(initdb, 'exit');
    if (initdb.exitCode !== 0) throw await failureFromLog('PostgreSQL could not create its database.', folder.log);
    await rename(path.join(draft, 'cluster'), folder.cluster);
    if (durable) await flushDirectory(folder.root);
  } finally {
    await removeDrafts(folder);
  }
}

/** Without this a power cut could undo the rename, and the next start would clear the data away as a draft. */
async function flushDirectory(directory: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(directory);
  await handle.sync().finally(() => handle.close());
}

async function removeDrafts(folder: Folder): Promise<void> {
  const drafts = (await readdir(folder.root)).filter((name) => name.startsWith(DRAFT_PREFIX));
  for (const name of drafts) {
    // The initdb of a killed hub may still be writing there. What it adds goes at the next start.
    await ignoringErrors(['ENOTEMPTY'], rm(path.join(folder.root, name), { recursive: true, force: true }));
  }
}
