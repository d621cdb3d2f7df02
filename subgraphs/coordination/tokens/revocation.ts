import { IsNull } from 'typeorm';
import type { AgencyChange } from '../../../core/changes/agency-change';
import { updateRow } from '../../../core/db/rows';
import { Token } from './token';

export async function revoke({ transaction, db, now, journal }: AgencyChange, token: Token): Promise<Token> {
  if (token.revokedAt) return token;
  journal.add('token.revoked', { tokenId: token.id });
  transaction.signal('tokens');
  return updateRow(db, token, { revokedAt: now });
}

export async function revokeTokensOf(change: AgencyChange, memberId: string): Promise<void> {
  for (const token of await change.db.findBy(Token, { memberId, revokedAt: IsNull() })) await revoke(change, token);
}
