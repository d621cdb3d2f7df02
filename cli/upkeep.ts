/** How the upkeep commands reach a hub's database. */
import type { DataSource } from 'typeorm';
import { attachEmbeddedPostgres } from '../core/postgres/attach';
import type { Settings } from '../core/settings';
import { openStorage } from './platform';
import { interruption, printStatus, settingsAndLog } from './process';
import { withTeardown, type Teardown } from './teardown';

type Work<T> = (db: DataSource) => Promise<T>;

/** Works on a hub that exists, beside it if it is running. */
export function withExistingHub<T>(directory: string, work: Work<T>): Promise<T> {
  const attach = async (teardown: Teardown, settings: Settings): Promise<string> => {
    const embedded = await attachEmbeddedPostgres(directory, settings.MACS_POSTGRES_PROGRAMS);
    teardown.add(() => embedded.stop());
    return embedded.url;
  };
  return withDatabase(directory, work, { attach });
}

/** Works on a database that need not hold a hub yet. An embedded one is made if need be, and refused if in use. */
export function withOwnDatabase<T>(directory: string, work: Work<T>, patience?: AbortSignal): Promise<T> {
  return withDatabase(directory, work, { patience });
}

async function withDatabase<T>(
  directory: string,
  work: Work<T>,
  {
    attach,
    patience,
  }: { attach?: (teardown: Teardown, settings: Settings) => Promise<string>; patience?: AbortSignal },
): Promise<T> {
  // Exiting, unlike dying of the signal, stops a PostgreSQL that we started and clears a half-written file away.
  interruption().addEventListener('abort', () => {
    printStatus('Interrupted.');
    process.exit(1);
  });
  const { settings, log } = settingsAndLog();
  return withTeardown(async (teardown) => {
    const DATABASE_URL = settings.DATABASE_URL ?? (await attach?.(teardown, settings));
    const options = { settings: { ...settings, DATABASE_URL }, log, data: { directory, durable: true }, patience };
    return work((await openStorage(options, teardown)).db);
  });
}
