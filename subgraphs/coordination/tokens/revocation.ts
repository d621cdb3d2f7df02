import { IsNull, MoreThan, Not } from 'typeorm';
import { updateRow } from '../../../core/db/rows';
import type { AgencyChange } from '../../../domain/changes/agency-change';
import { Token } from './token';

/** The sessions that were opened with it end too. */
export async function revoke(change: AgencyChange, token: Token): Promise<Token> {
  if (token.revokedAt) return token;
  const { transaction, db, now, journal } = change;
  if (token.signedInWith) journal.add('session.ended', { tokenId: token.id, memberId: token.memberId });
  else journal.add('token.revoked', { tokenId: token.id });
  transaction.signal('tokens');
  for (const session of await db.findBy(Token, { parentId: token.id })) await revoke(change, session);
  return updateRow(db, token, { revokedAt: now });
}

export async function endSessionsOf(change: AgencyChange, memberId: string, keptId?: string): Promise<void> {
  const open = { memberId, signedInWith: Not(IsNull()), revokedAt: IsNull(), expiresAt: MoreThan(change.now) };
  for (const session of await change.db.findBy(Token, open)) if (session.id !== keptId) await revoke(change, session);
}

export async function revokeTokensOf(change: AgencyChange, memberId: string): Promise<void> {
  await endSessionsOf(change, memberId);
  const tokens = await change.db.findBy(Token, { memberId, signedInWith: IsNull(), revokedAt: IsNull() });
  for (const token of tokens) await revoke(change, token);
}
