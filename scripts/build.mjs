import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildConsole } from './console.mjs';
import { copyExplorerAssets } from './explorer-assets.mjs';

/** The digest of the sources that dist was built from. Only a build that succeeds leaves one. */
const STAMP = 'dist/.sources';
const EMITTED = 'TSFILE: ';

/** Goes by content, since a checkout or a copy changes files' times and nothing else. */
export function isBuilt() {
  return [STAMP, ...commands()].every(existsSync) && readFileSync(STAMP, 'utf8') === digestOfSources();
}

/** Builds over the old dist, rather than emptying it first, so as not to pull files from under a running hub. */
export async function build() {
  console.error('Building…');
  const digest = digestOfSources();
  rmSync(STAMP, { force: true });

  const emitted = new Set([...compile(), saveComposition(), ...copyExplorerAssets(), ...(await buildConsole())]);
  for (const file of filesUnder('dist')) {
    if (!emitted.has(path.resolve(file))) rmSync(file, { force: true });
  }
  for (const command of commands()) chmodSync(command, 0o755);
  writeFileSync(STAMP, digest);
}

/** Returns the files that were written. */
function compile() {
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--listEmittedFiles'], {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = stdout.split(/\r?\n/);
  if (status !== 0) {
    throw new Error([...lines.filter((line) => !line.startsWith(EMITTED)), 'The build failed.'].join('\n'));
  }
  const files = lines.filter((line) => line.startsWith(EMITTED)).map((line) => line.slice(EMITTED.length));
  return files.map((file) => path.resolve(file));
}

function saveComposition() {
  return createRequire(import.meta.url)('../dist/cli/composing.js').saveComposition();
}

function digestOfSources() {
  const sources = [...readJson('tsconfig.json').include, 'web']
    .flatMap(filesUnder)
    .filter((file) => !file.includes('.generated.'));
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'tsconfig.json', ...sources.sort()]) {
    const content = readFileSync(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

function commands() {
  return Object.values(readJson('package.json').bin);
}

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
}

function readJson(file) {
  return JSON.parse(readFileSync(file, 'utf8'));
}
