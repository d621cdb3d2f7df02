import { OperatorError } from '../../core/errors';
import type { Fault } from '../../core/journal/audit';
import { verify } from '../../core/journal/verify';
import { print, terminalSafe } from '../process';
import { AUDITS } from '../subgraphs';
import { withExistingHub } from '../upkeep';

function printFault({ subjectId, revision, problem }: Fault): void {
  print(terminalSafe(`Journal ${subjectId}${revision === undefined ? '' : `, entry ${revision}`}: ${problem}.`));
}

export async function verifyHub({ data }: { data: string }): Promise<void> {
  const { journals, entries, faults } = await withExistingHub(data, (db) => verify(db, AUDITS, printFault));
  const checked = `journals: ${journals}, entries: ${entries}`;
  if (faults > 0) {
    throw new OperatorError(
      `The record is not as it was written (${checked}, faults: ${faults}). Keep this database, and compare it with a backup.`,
    );
  }
  print(`The record is intact (${checked}).`);
}
