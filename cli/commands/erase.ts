import { eraseContactDetails } from '../../subgraphs/coordination/members/erasure';
import { plain, print, tell } from '../process';
import { withExistingHub } from '../upkeep';

export async function eraseMember(who: string, { data }: { data: string }): Promise<void> {
  const { member, changed, entries } = await withExistingHub(data, (db) => eraseContactDetails(db, who, new Date()));
  const whom = `${plain(member.name)} (${member.id})`;
  if (!changed) {
    print(`The hub holds no contact details of ${whom}.`);
    return;
  }
  print(`Erased the contact details of ${whom}. Journal entries blanked: ${entries}.`);
  tell('Earlier backups still hold them.');
}
