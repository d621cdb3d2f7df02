import base from './jest.config.mjs';

// Each test here starts the built command, and often a PostgreSQL of its own.
export default { ...base, roots: ['<rootDir>/test/commands'], testPathIgnorePatterns: [], testTimeout: 120_000 };
