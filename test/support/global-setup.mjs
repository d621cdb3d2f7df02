import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';

/** Starts one throwaway PostgreSQL for the whole run, and gives its address to the tests as TEST_DATABASE_URL. */
export default async function setUp() {
  // Jest transpiles what is required here a file at a time, so this needs no build.
  const { startEmbeddedPostgres } = createRequire(import.meta.url)('../../core/postgres/embedded.ts');

  const folder = await mkdtemp(path.join(tmpdir(), 'macs-test-'));
  const starting = startEmbeddedPostgres(folder, { durable: false });
  const discard = () =>
    starting.then((postgres) => postgres.stop()).finally(() => rm(folder, { recursive: true, force: true }));
  globalThis.discardTestDatabase = discard;

  // Jest skips its teardown when it is interrupted, and PostgreSQL doesn't hear the terminal's signals.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => discard().finally(() => process.exit(128 + constants.signals[signal])));
  }

  process.env.TEST_DATABASE_URL = (await starting.catch(discard)).url;
}
