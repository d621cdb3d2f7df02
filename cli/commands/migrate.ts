import { MINUTE } from '../../core/clock';
import { migrate } from '../../core/db/migrate';
import { print } from '../process';
import { withOwnDatabase } from '../upkeep';

export async function migrateDatabase({ data }: { data: string }): Promise<void> {
  // In a cluster this starts at the same moment as PostgreSQL.
  const ran = await withOwnDatabase(data, migrate, AbortSignal.timeout(MINUTE));
  print(ran.length > 0 ? `Migrated: ${ran.join(', ')}.` : 'The database is up to date.');
}
