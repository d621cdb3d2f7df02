import { createHash } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compile, outputsOf } from './compile.mjs';
import { buildConsole, CONSOLE_FOLDER } from './console.mjs';
import { copyExplorerAssets } from './explorer-assets.mjs';

/** For each part of dist, the digest of the sources that it was built from. A part that failed has none. */
const STAMP = 'dist/.sources';

const PARTS = {
  hub: { sources: hubSources, product: 'dist/composed.json', build: buildHub },
  console: { sources: consoleSources, product: 'dist/console/index.html', build: buildConsole },
};

export function isBuilt() {
  return staleParts().length === 0;
}

/** Builds the parts that are stale, or `all` of them, side by side. */
export async function build({ all }) {
  console.error('Building…');
  const stamp = readStamp();
  const due = all ? Object.keys(PARTS) : staleParts();
  const digests = { ...stamp, ...Object.fromEntries(due.map((name) => [name, null])) };
  mkdirSync('dist', { recursive: true });
  // Without a stamp, nothing says what is in dist. It gets none until the hub has been compiled afresh.
  if (stamp) writeFileSync(STAMP, JSON.stringify(digests));

  const outcomes = await Promise.allSettled(
    due.map(async (name) => {
      const digest = digestOf(PARTS[name].sources());
      await PARTS[name].build({ afresh: !stamp });
      digests[name] = digest;
    }),
  );
  if (stamp || digests.hub) writeFileSync(STAMP, JSON.stringify(digests));
  const failure = outcomes.find(({ status }) => status === 'rejected');
  if (failure) throw failure.reason;
}

/** Builds over the old dist, rather than emptying it first, so as not to pull files from under a running hub. */
async function buildHub({ afresh }) {
  const sources = hubSources();
  await compile(sources, { afresh });
  const written = [STAMP, ...outputsOf(sources), saveComposition(), ...copyExplorerAssets()];
  const kept = new Set(written.map((file) => path.resolve(file)));
  for (const file of filesUnder('dist').map((each) => path.resolve(each))) {
    if (!kept.has(file) && !file.startsWith(CONSOLE_FOLDER + path.sep)) rmSync(file, { force: true });
  }
  for (const command of commands()) chmodSync(command, 0o755);
}

function saveComposition() {
  return createRequire(import.meta.url)('../dist/cli/composing.js').saveComposition();
}

function hubSources() {
  return ['package-lock.json', 'tsconfig.json', ...readJson('tsconfig.json').include.flatMap(filesUnder)];
}

function consoleSources() {
  const written = filesUnder('web').filter((file) => !file.includes('.generated.'));
  return ['package-lock.json', 'scripts/console.mjs', ...filesUnder('scripts/atlas'), ...written];
}

function staleParts() {
  const stamp = commands().every(existsSync) ? readStamp() : undefined;
  return Object.entries(PARTS)
    .filter(([name, { sources, product }]) => !existsSync(product) || stamp?.[name] !== digestOf(sources()))
    .map(([name]) => name);
}

/** Undefined if dist is missing, or was built by a release that wrote another kind of stamp. */
function readStamp() {
  try {
    return readJson(STAMP);
  } catch {
    return undefined;
  }
}

/** Goes by content, since a checkout or a copy changes files' times and nothing else. */
function digestOf(sources) {
  const hash = createHash('sha256');
  for (const file of sources.toSorted()) {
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
