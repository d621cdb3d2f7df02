import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';

/** What `tsc` remembers of its last run. It takes this on trust, and never looks at what is really in dist. */
const MEMORY = 'node_modules/.cache/macs-hub/hub.tsbuildinfo';

/** The files in dist that these sources compile to. */
export function outputsOf(sources) {
  return sources
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts'))
    .flatMap((file) => ['.js', '.js.map'].map((ending) => path.join('dist', file.replace(/\.ts$/, ending))));
}

/** Checks and compiles only what has changed, unless it is asked to start `afresh` or dist has lost a file. */
export async function compile(sources, { afresh }) {
  if (!afresh) await runCompiler();
  if (afresh || !outputsOf(sources).every(existsSync)) {
    rmSync(MEMORY, { force: true });
    await runCompiler();
  }
}

async function runCompiler() {
  const args = ['node_modules/typescript/bin/tsc', '--incremental', '--tsBuildInfoFile', MEMORY];
  const [status] = await once(spawn(process.execPath, args, { stdio: ['ignore', process.stderr, 'inherit'] }), 'exit');
  if (status !== 0) throw new Error('The build failed.');
}
