import { createRequire } from 'node:module';
import { TestEnvironment } from 'jest-environment-node';
import { sharedPlanner } from './shared-planner.mjs';

const require = createRequire(new URL('../../package.json', import.meta.url));

// The pdf.js that reads PDFs back refers to this global as it loads, and Node 20 does not have it.
globalThis.Iterator ??= { prototype: Object.getPrototypeOf(Object.getPrototypeOf([].values())) };

/**
 * Jest loads every module afresh for each test file, into a sandbox where code runs slower and is never freed. A hub
 * is far too large for that, so tests start the built one, outside the sandbox, and a worker loads it only once.
 */
export default class HubEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    this.global.outsideSandbox = {
      require,
      sharedPlanner,
      overHttp: config.projectConfig.testEnvironmentOptions.overHttp,
      dateOf: (milliseconds) => new Date(milliseconds),
    };
  }
}
