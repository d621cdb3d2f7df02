import { IsNull } from 'typeorm';
import { SERVICE } from '../../../core/auth/actor';
import { newTokenSecret, tokenDigest } from '../../../core/auth/tokens';
import { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import type { Platform } from '../../../core/platform';
import { transact } from '../../../core/transactions/transaction';
import { changeAgency } from '../../../domain/changes/agency-change';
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

/** Gives the hub administrator a lasting token, unless they have it: the given one, or else any. */
async function ensureToken(platform: Platform, given?: string): Promise<string | null> {
  const context = new Context(platform, { actor: SERVICE });
  const { id: memberId, agencyId } = await findOrAddAdministrator(context);

  const { secret } = await changeAgency<{ secret: string | null }>(context, agencyId, async (change) => {
    const lasting = { memberId, readOnly: false, expiresAt: IsNull(), revokedAt: IsNull() };
    if (await change.db.existsBy(Token, given ? { ...lasting, digest: tokenDigest(given) } : lasting)) {
      return { secret: null };
    }
    if (given) await revokeTokensOf(change, memberId);
    return addToken(change, memberId, { label: 'Hub administrator' }, given ?? newTokenSecret());
  });
  return secret;
}

/** Puts `MACS_ADMIN_TOKEN` in force, if it is set. A new value replaces all the administrator's tokens. */
export async function installAdminToken(platform: Platform): Promise<void> {
  if (platform.settings.MACS_ADMIN_TOKEN) await ensureToken(platform, platform.settings.MACS_ADMIN_TOKEN);
}

/**
 * Makes the administrator a token if they have none, and returns its secret, to be shown once. It is the last step of
 * a start, so that one that fails has not made a token that nobody saw.
 */
export function makeAdminToken(platform: Platform): Promise<string | null> {
  return ensureToken(platform);
}
