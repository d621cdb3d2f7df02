import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const ROOT = import.meta.dirname;

/** The suites that have a command of their own, and the paths that they begin with. All other tests are in `main`. */
const SUITES = {
  // These walk every operation, form or table.
  sweeps: ['test/access/', 'test/formats/pdf/walk.test.ts', 'test/upkeep/'],
  // Each test starts the built command, and often a PostgreSQL of its own.
  commands: ['test/commands/'],
  browser: ['test/browser/'],
  cluster: ['test/cluster/'],
};

const TESTS = readdirSync(path.join(ROOT, 'test'), { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => path.posix.join('test', ...file.split(path.sep)));

const under = (paths) => TESTS.filter((file) => paths.some((start) => file.startsWith(start)));

const apart = under(Object.values(SUITES).flat());
const main = TESTS.filter((file) => !apart.includes(file));

/** Whether a file's hub runs its subgraphs fused into one schema, which leaves out the planner and Apollo Server. */
function runsFused(file) {
  const source = readFileSync(path.join(ROOT, file), 'utf8');
  return source.includes('useHub(') && !source.includes('federated: true');
}

/** It counts all of the process's statements, and over HTTP a request lasts too long to fall between the workers'. */
const FUSED_ONLY = ['test/gateway/statements.test.ts'];

const federated = main.filter((file) => runsFused(file) && !FUSED_ONLY.includes(file));

const project = (displayName, files, options) => ({
  displayName,
  roots: ['<rootDir>/test'],
  testMatch: files.map((file) => `<rootDir>/${file}`),
  // 151001 is advice to set esModuleInterop, which `module: node20` implies.
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json', diagnostics: { ignoreCodes: [151001] } }],
  },
  ...options,
});

const withHubs = ({ overHttp = false } = {}) => ({
  testEnvironment: '<rootDir>/test/support/environment.mjs',
  // What the environment hands in outlives each test file, so it must not be cleaned up.
  testEnvironmentOptions: { globalsCleanup: 'off', overHttp },
  globalSetup: '<rootDir>/test/support/global-setup.mjs',
  globalTeardown: '<rootDir>/test/support/global-teardown.mjs',
});

export default {
  projects: [
    project('main', main, withHubs()),
    project('federated', federated, withHubs({ overHttp: true })),
    project('sweeps', under(SUITES.sweeps), withHubs()),
    project('commands', under(SUITES.commands), withHubs()),
    project('browser', under(SUITES.browser), withHubs()),
    // Each file starts a cluster of its own, PostgreSQL included, so its command runs one file at a time.
    project('cluster', under(SUITES.cluster)),
  ],
  testSequencer: '<rootDir>/test/support/sequencer.mjs',
  maxWorkers: 2,
  testTimeout: 120_000,
  // A worker with nothing left open can still take longer than Jest's half second to give back its memory.
  workerGracefulExitTimeout: 10_000,
};
