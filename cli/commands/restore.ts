import { checkBackup } from '../../core/backup/read';
import { restore } from '../../core/backup/restore';
import { migrationsOf } from '../../core/db/database';
import { print, printStatus } from '../process';
import { SUBGRAPHS } from '../subgraphs';
import { withOwnDatabase } from '../upkeep';

export async function restoreHub(file: string, { data }: { data: string }): Promise<void> {
  // First, so that a bad file does not leave so much as a new data folder behind.
  printStatus(`Checking ${file}…`);
  const known = migrationsOf(SUBGRAPHS).map(({ name }) => name);
  await checkBackup(file, known);

  printStatus('Restoring…');
  const { takenAt, rows, migrated } = await withOwnDatabase(data, (db) => restore(db, file, () => new Date()));
  if (takenAt > new Date()) {
    printStatus(
      "This machine's clock is behind the backup's. If it is wrong, set it and restore afresh: cursors come from it.",
    );
  }
  if (migrated.length > 0) print(`Migrated: ${migrated.join(', ')}.`);
  print(`Restored ${rows} rows, as they were at ${takenAt.toISOString()}.`);
}
