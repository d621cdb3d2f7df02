/** These walk every operation, form or table. */
export const SWEEPS = ['test/access/', 'test/printing/walk.test.ts', 'test/upkeep/'];

export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // These have commands of their own.
  testPathIgnorePatterns: ['test/cluster/', 'test/browser/', 'test/commands/', ...SWEEPS].map(
    (path) => `<rootDir>/${path}`,
  ),
  // 151001 is advice to set esModuleInterop, which `module: node20` implies.
  transform: {
    '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json', diagnostics: { ignoreCodes: [151001] } }],
  },
  testEnvironment: '<rootDir>/test/support/environment.mjs',
  // What the environment hands in outlives each test file.
  testEnvironmentOptions: { globalsCleanup: 'off' },
  testSequencer: '<rootDir>/test/support/sequencer.mjs',
  globalSetup: '<rootDir>/test/support/global-setup.mjs',
  globalTeardown: '<rootDir>/test/support/global-teardown.mjs',
  maxWorkers: 2,
  testTimeout: 120_000,
};
