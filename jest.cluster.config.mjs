import base from './jest.config.mjs';

// Each file starts a cluster of its own, PostgreSQL included, which is as much as a small machine can run at once.
export default {
  roots: ['<rootDir>/test/cluster'],
  testMatch: base.testMatch,
  transform: base.transform,
  maxWorkers: 1,
  testTimeout: 180_000,
};
