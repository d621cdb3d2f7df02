import { IsNull } from 'typeorm';
import { SERVICE } from '../../../core/access/actor';
import { newTokenSecret, tokenDigest } from '../../../core/access/tokens';
import { changeAgency } from '../../../core/changes/agency-change';
import { transact } from '../../../core/changes/transaction';
import { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import type { Platform } from '../../../core/platform';
import { addAgency } from '../agencies/agencies';
import { Agency } from '../agencies/agency';
import { Member } from '../members/member';
import { revokeTokensOf } from './revocation';
import { Token } from './token';
import { addToken } from './tokens';

function findOrAddAdministrator(context: Context): Promise<Member> {
  return transact(context, async (transaction) => {
    const { db } = transaction;
    await db.query(`SELECT pg_advisory_xact_lock(hashtext('macs-hub administrator'))`);
    const existing = await db.findOneBy(Agency, { hub: true });
    if (existing) return db.findOneByOrFail(Member, { agencyId: existing.id });
    const { id: agencyId } = await addAgency(transaction, { code: 'HUB', name: 'This hub' }, true);
    return insertRow(db, Member, {
      agencyId,
      name: 'Hub administrator',
      email: null,
      administrator: true,
      active: true,
    });
  });
}

/**
 * Sees to it that the hub administrator can sign in. A new `MACS_ADMIN_TOKEN` replaces all their tokens. Without one,
 * and with no lasting token stored, this makes one and returns its secret, to be shown once.
 */
export async function ensureHubAdministrator(platform: Platform): Promise<string | null> {
  const context = new Context(platform, { actor: SERVICE });
  const given = platform.settings.MACS_ADMIN_TOKEN;
  const { id: memberId, agencyId } = await findOrAddAdministrator(context);

  const { made } = await changeAgency(context, agencyId, async (change) => {
    const lasting = { memberId, readOnly: false, expiresAt: IsNull(), revokedAt: IsNull() };
    if (await change.db.existsBy(Token, given ? { ...lasting, digest: tokenDigest(given) } : lasting))
      return { made: null };
    if (given) await revokeTokensOf(change, memberId);
    const { secret } = await addToken(change, memberId, { label: 'Hub administrator' }, given ?? newTokenSecret());
    return { made: given ? null : secret };
  });
  return made;
}
