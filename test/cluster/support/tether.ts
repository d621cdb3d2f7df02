import { spawn } from 'node:child_process';

/**
 * Stops a process if the test run ends before it does, since Jest runs no hook when it is interrupted or killed.
 * A shell waits on a pipe from this process, which closes however this process ends.
 */
export function tether(pid: number, ended: Promise<unknown>): void {
  const shell = spawn('sh', ['-c', `read _; kill -CONT ${pid}; kill -INT ${pid}`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  void ended.then(() => shell.kill('SIGKILL'));
}
