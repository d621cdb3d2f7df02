import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** npm's own record of what it put in node_modules. It is written last, so an interrupted install has none. */
const INSTALL_RECORD = 'node_modules/.package-lock.json';

const INSTALL = [
  'npm ci --include=dev --include=optional --no-audit --no-fund',
  // No dependency needs its install script, and some use theirs for telemetry.
  '--ignore-scripts',
  // An outer `npm install --global` or `npm pack --dry-run` passes its flags down through the environment.
  '--no-global --no-dry-run',
].join(' ');

/** Whether node_modules holds what the lockfile names, whichever npm command put it there. */
export function isInstalled() {
  if (!existsSync(INSTALL_RECORD)) return false;
  const installed = packagesIn(INSTALL_RECORD);
  return Object.entries(packagesIn('package-lock.json')).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    // Most optional packages are binaries for other platforms.
    if (!(folder in installed)) return optional === true;
    return installed[folder].version === version && existsSync(folder);
  });
}

/** Whether this is the `prepare` step of an install that left the dev dependencies out, which we must not undo. */
export function isProductionInstall() {
  const { npm_lifecycle_event: step, npm_command: command } = process.env;
  const installing = step === 'prepare' && (command === 'ci' || command === 'install');
  return installing && existsSync('node_modules') && !existsSync('node_modules/typescript');
}

export function install() {
  console.error('Installing dependencies…');
  // Through a shell, since on Windows npm is a batch file.
  const { status } = spawnSync(INSTALL, { shell: true, stdio: ['ignore', process.stderr, process.stderr] });
  if (status !== 0) throw new Error('The dependencies could not be installed. Mend what npm names above, and retry.');
}

function packagesIn(lockfile) {
  return JSON.parse(readFileSync(lockfile, 'utf8')).packages;
}
