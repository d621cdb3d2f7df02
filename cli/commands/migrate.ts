import { migrate } from '../../core/db/migrate';
import { print } from '../process';
import { withOwnDatabase } from '../upkeep';

export async function migrateDatabase({ data }: { data: string }): Promise<void> {
  const ran = await withOwnDatabase(data, migrate);
  print(ran.length > 0 ? `Migrated: ${ran.join(', ')}.` : 'The database is up to date.');
}
