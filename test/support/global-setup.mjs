import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';
import { createTemplate } from './template-database.mjs';

/** Starts one throwaway PostgreSQL for the whole run, and tells the tests its address and the name of its template. */
export default async function setUp() {
  const { startEmbeddedPostgres } = createRequire(import.meta.url)('../../dist/core/postgres/embedded.js');

  const folder = await mkdtemp(path.join(tmpdir(), 'macs-test-'));
  const starting = startEmbeddedPostgres(folder, { durable: false });
  const discard = () =>
    starting.then((postgres) => postgres.stop()).finally(() => rm(folder, { recursive: true, force: true }));
  globalThis.discardTestDatabase = discard;

  // Jest skips its teardown when it is interrupted, and PostgreSQL doesn't hear the terminal's signals.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => discard().finally(() => process.exit(128 + constants.signals[signal])));
  }

  try {
    const { url } = await starting;
    process.env.TEST_DATABASE_URL = url;
    process.env.TEST_TEMPLATE_DATABASE = await createTemplate(url);
  } catch (error) {
    await discard();
    throw error;
  }
}
