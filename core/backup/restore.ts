import type { DataSource } from 'typeorm';
import type { Clock } from '../clock';
import { knownMigrations, lockSchema, runMigrations } from '../db/migrate';
import { messageOf, OperatorError } from '../errors';
import { movePastLostCursors } from './cursors';
import type { Header } from './format';
import { load } from './load';
import { readBackup } from './read';
import { clearUnusedHub, requireNoHubRunning } from './target';

export interface Restored {
  readonly takenAt: Date;
  readonly rows: number;
  /** The migrations that came after the backup, and have been run on its data. */
  readonly migrated: readonly string[];
}

/**
 * Fills an unused hub from a backup, in one transaction. It builds the schema that the backup was taken from, loads
 * it, and migrates from there: so an old backup takes the same road into a new release as a live hub does.
 */
export async function restore(db: DataSource, file: string, clock: Clock): Promise<Restored> {
  const lines = readBackup(file, knownMigrations(db));
  try {
    const { takenAt, migrations } = (await lines.next()).value as Header;
    return await db.transaction(async (target) => {
      // A hub that is started from here on waits for this lock, and then finds the restored data.
      await lockSchema(target);
      await requireNoHubRunning(target);
      await clearUnusedHub(target);
      await runMigrations(target, migrations);
      const rows = await load(target, lines);
      const migrated = await runMigrations(target);
      await movePastLostCursors(target, clock());
      return { takenAt: new Date(takenAt), rows, migrated };
    });
  } catch (cause) {
    if (cause instanceof OperatorError) throw cause;
    throw new OperatorError(
      `${file} could not be loaded: ${messageOf(cause)}. Nothing was restored. ` +
        'Check that the database is up and has room, and that its user may create schemas.',
      { cause },
    );
  } finally {
    await lines.return(undefined);
  }
}
