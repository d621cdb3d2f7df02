// Makes a checkout ready to run: installs and builds whatever is missing or stale, and otherwise does nothing.
// It runs before any package is there, and says everything on standard error, leaving standard output to the hub.
//
// This file keeps to old syntax, so that an old Node gets as far as the message that says it is too old.
import { readFileSync } from 'fs';
import { fileURLToPath } from 'url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function requireSupportedNode() {
  const oldest = JSON.parse(readFileSync('package.json', 'utf8')).engines.node.replace('>=', '');
  const [major, minor] = process.versions.node.split('.').map(Number);
  const [oldestMajor, oldestMinor] = oldest.split('.').map(Number);
  if (major < oldestMajor || (major === oldestMajor && minor < oldestMinor)) {
    throw new Error(
      `macs-hub needs Node ${oldest} or later, and this is ${process.versions.node}. Get one from https://nodejs.org.`,
    );
  }
}

async function main() {
  requireSupportedNode();
  const { install, isInstalled, isProductionInstall } = await import('./install.mjs');
  const { build, isBuilt } = await import('./build.mjs');

  if (isProductionInstall()) return;
  if (!isInstalled()) install();
  const all = process.argv.includes('--rebuild');
  if (all || !isBuilt()) await build({ all });
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
