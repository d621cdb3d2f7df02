import { requireCurrentSchema } from '../../core/db/migrate';
import { signInLinkUrl } from '../../domain/contracts/coordination/sign-in';
import { issueHubAdministratorLink } from '../../subgraphs/coordination/sign-in/links';
import { print, printStatus } from '../process';
import { withExistingHub } from '../upkeep';

export async function printSignInLink({ data, url }: { data: string; url: string }): Promise<void> {
  const secret = await withExistingHub(data, async (db) => {
    await requireCurrentSchema(db);
    return issueHubAdministratorLink(db, new Date());
  });
  printStatus('This link signs the hub administrator in, once:');
  print(signInLinkUrl(url, secret));
}
