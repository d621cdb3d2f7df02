import { eraseContactDetails } from '../../subgraphs/coordination/members/erasure';
import { print, printStatus, terminalSafe } from '../process';
import { withExistingHub } from '../upkeep';

export async function eraseMember(who: string, { data }: { data: string }): Promise<void> {
  const { member, changed, entries } = await withExistingHub(data, (db) => eraseContactDetails(db, who, new Date()));
  const whom = `${terminalSafe(member.name)} (${member.id})`;
  if (!changed) {
    print(`The hub holds no contact details of ${whom}.`);
    return;
  }
  print(`Erased the contact details of ${whom}. Journal entries blanked: ${entries}.`);
  printStatus('Earlier backups still hold them.');
}
