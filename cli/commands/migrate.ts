import { MINUTE } from '../../core/clock';
import { migrate } from '../../core/db/migrate';
import { openStorage } from '../platform';
import { print, settingsAndLog } from '../process';
import { startAll } from '../teardown';

export async function migrateDatabase({ data }: { data: string }): Promise<void> {
  const options = {
    ...settingsAndLog(),
    data: { directory: data, durable: true },
    patience: AbortSignal.timeout(MINUTE),
  };
  const done = await startAll(async (teardown) => ({ ran: await migrate((await openStorage(options, teardown)).db) }));
  await done.stop();
  print(done.ran.length > 0 ? `Migrated: ${done.ran.join(', ')}.` : 'The database is up to date.');
}
