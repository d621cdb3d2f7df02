export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // These start whole processes, and have commands of their own.
  testPathIgnorePatterns: ['<rootDir>/test/cluster/', '<rootDir>/test/browser/', '<rootDir>/test/commands/'],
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
  testTimeout: 60_000,
};
