import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, open, readdir, rename, rm, rmdir, symlink, writeFile } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import path from 'node:path';
import { hasCode, ignoringErrors } from '../errno';
import { OperatorError } from '../errors';
import type { Folder } from './folder';

/**
 * Takes the folder for this process alone, and returns the way to give it back.
 *
 * The lock is a directory that holds one socket, on which its owner listens. The kernel closes that socket however
 * the owner dies, so unlike a process id it can't be stale or reused, and it means the same in every container.
 */
export async function lockFolder(folder: Folder): Promise<() => Promise<void>> {
  const name = randomBytes(8).toString('hex');
  const bid = `${folder.lock}-${name}`;
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await mkdir(bid);
    await listen(server, bid, name);
    while (!(await install(bid, folder.lock))) await evictDeadOwner(folder);
  } catch (error) {
    server.close();
    await rm(bid, { recursive: true, force: true });
    throw error;
  }
  return async () => {
    server.close();
    await vacate(folder.lock, [name]);
  };
}

/** Whether a living process holds the folder. */
export async function isLocked(folder: Folder): Promise<boolean> {
  const names = (await ignoringErrors(['ENOENT'], readdir(folder.lock))) ?? [];
  return (await Promise.all(names.map((name) => answers(folder.lock, name)))).includes(true);
}

/** A directory can't be renamed over one that holds anything, so of two bids at the same moment only one wins. */
async function install(bid: string, lock: string): Promise<boolean> {
  try {
    await rename(bid, lock);
    return true;
  } catch (error) {
    if (hasCode(error, 'ENOTEMPTY', process.platform === 'win32' ? 'EPERM' : 'EEXIST')) return false;
    throw error;
  }
}

async function evictDeadOwner(folder: Folder): Promise<void> {
  const names = (await ignoringErrors(['ENOENT'], readdir(folder.lock))) ?? [];
  for (const name of names) {
    if (await answers(folder.lock, name)) {
      throw new OperatorError(
        `Another hub is already running on ${folder.data}. Stop it first, or choose another folder with --data.`,
      );
    }
  }
  await vacate(folder.lock, names);
}

/** Names are never used twice, so this can't remove the socket of an owner who has just moved in. */
async function vacate(lock: string, names: readonly string[]): Promise<void> {
  for (const name of names) await rm(path.join(lock, name), { force: true });
  await ignoringErrors(['ENOENT', 'ENOTEMPTY', 'EEXIST'], rmdir(lock));
}

async function listen(server: Server, directory: string, name: string): Promise<void> {
  await withAddress(directory, name, (address) => once(server.listen(address), 'listening'));
  // A named pipe is not a file, so a file stands for it.
  if (process.platform === 'win32') await writeFile(path.join(directory, name), '');
}

async function answers(directory: string, name: string): Promise<boolean> {
  const knock = async (address: string): Promise<boolean> => {
    const socket = connect(address);
    await once(socket, 'connect');
    socket.destroy();
    return true;
  };
  return (await ignoringErrors(['ENOENT', 'ECONNREFUSED', 'ENOTSOCK'], withAddress(directory, name, knock))) ?? false;
}

/** A socket's address holds about 100 bytes, so the directory, whose path may be far longer, goes by an alias. */
async function withAddress<T>(directory: string, name: string, use: (address: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') return use(`\\\\.\\pipe\\macs-${name}`);
  if (process.platform === 'linux') {
    const handle = await open(directory);
    return use(`/proc/self/fd/${handle.fd}/${name}`).finally(() => handle.close());
  }
  const aliases = await mkdtemp('/tmp/macs-');
  try {
    await symlink(directory, path.join(aliases, 'lock'));
    return await use(path.join(aliases, 'lock', name));
  } finally {
    await rm(aliases, { recursive: true });
  }
}
