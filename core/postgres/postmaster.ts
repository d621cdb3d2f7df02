import { execFile, execFileSync } from 'node:child_process';
import { readFile, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { promisify } from 'node:util';
import { hasCode, ignoringErrors } from '../errno';
import { OperatorError } from '../errors';
import type { Installation } from './cluster';

const LEFTOVER_TIMEOUT_MS = 60_000;
export const POLL_MS = 20;

/** What PostgreSQL's main process, the postmaster, last recorded of itself. */
export async function readPidFile(cluster: string): Promise<{ pid: number; port: number; ready: boolean } | undefined> {
  const lines = (await ignoringErrors(['ENOENT'], readFile(pidFile(cluster), 'utf8')))?.split('\n') ?? [];
  const pid = Number(lines[0]);
  return Number.isInteger(pid) && pid > 0
    ? { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' }
    : undefined;
}

/**
 * A setting for the postmaster's command line, by which it can be told from a process that has inherited its id, and
 * from the server of a folder that this one is a copy of.
 */
export async function signatureOf(cluster: string): Promise<string> {
  const { dev, ino } = await stat(cluster, { bigint: true });
  return `--cluster_name=macs-${String(dev)}-${String(ino)}-hub`;
}

/** Asks for a fast shutdown: sessions are ended, and a checkpoint is written. */
export function requestShutdown({ programs }: Installation, pid: number): void {
  try {
    if (process.platform === 'win32') execFileSync(programs.pgCtl, ['kill', 'INT', String(pid)]);
    else process.kill(pid, 'SIGINT');
  } catch (error) {
    if (!hasCode(error, 'ESRCH')) throw error;
  }
}

/** Stops the server that a killed hub left running, and clears a stale pid file. The caller holds the folder's lock. */
export async function clearLeftovers(site: Installation): Promise<void> {
  const { cluster } = site.folder;
  const pid = (await readPidFile(cluster))?.pid;
  const signature = await signatureOf(cluster);
  const runs = async (id: number): Promise<boolean> => (await commandLineOf(id)).includes(signature);

  if (pid !== undefined && (await runs(pid))) {
    requestShutdown(site, pid);
    const deadline = performance.now() + LEFTOVER_TIMEOUT_MS;
    while (await runs(pid)) {
      if (performance.now() > deadline) {
        throw new OperatorError(
          `The PostgreSQL of an earlier hub (process ${pid}) won't stop. End that process, and start the hub again.`,
        );
      }
      await delay(POLL_MS);
    }
  }
  await rm(pidFile(cluster), { force: true });
}

function pidFile(cluster: string): string {
  return path.join(cluster, 'postmaster.pid');
}

/** Empty where there is no such process. */
async function commandLineOf(pid: number): Promise<string> {
  if (process.platform === 'linux') {
    return (await ignoringErrors(['ENOENT', 'ESRCH', 'EPERM'], readFile(`/proc/${pid}/cmdline`, 'utf8'))) ?? '';
  }
  const run = promisify(execFile);
  if (process.platform === 'win32') {
    const query = `(Get-CimInstance Win32_Process -Filter 'ProcessId=${pid}').CommandLine`;
    return (await run('powershell', ['-NoProfile', '-Command', query])).stdout;
  }
  return run('ps', ['-ww', '-o', 'command=', '-p', String(pid)]).then(
    ({ stdout }) => stdout,
    () => '',
  );
}
