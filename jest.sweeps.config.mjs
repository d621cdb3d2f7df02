import base, { SWEEPS } from './jest.config.mjs';

export default {
  ...base,
  testMatch: SWEEPS.map((path) => `<rootDir>/${path}${path.endsWith('/') ? '*.test.ts' : ''}`),
  testPathIgnorePatterns: [],
};
