import { backUp } from '../../core/backup/backup';
import type { Table } from '../../core/backup/format';
import { print, printStatus } from '../process';
import { withExistingHub } from '../upkeep';

export async function backUpHub(file: string, { data, force }: { data: string; force?: boolean }): Promise<void> {
  const onTable = ({ schema, name }: Table): void => {
    // Only for someone who is watching: a nightly job would mail every line.
    if (process.stderr.isTTY) printStatus(`Copying ${schema}.${name}`);
  };
  const { rows } = await withExistingHub(data, (db) => backUp(db, file, { now: new Date(), replace: force, onTable }));
  print(`Backed up ${rows} rows to ${file}.`);
}
