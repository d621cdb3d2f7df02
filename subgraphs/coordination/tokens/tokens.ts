import { requireWriter } from '../../../core/auth/actor';
import { newTokenSecret, tokenDigest } from '../../../core/auth/tokens';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import { Member } from '../members/member';
import { administerMember, seesPrivately } from '../members/members';
import { revoke } from './revocation';
import { Token, type IssuedToken, type TokenInput } from './token';

export async function addToken(
  { db, now, journal }: AgencyChange,
  memberId: string,
  input: TokenInput,
  secret: string,
): Promise<IssuedToken> {
  const expiresAt = input.expiresAt ? new Date(input.expiresAt) : null;
  if (expiresAt && expiresAt <= now) throw new Refusal('BAD_USER_INPUT', 'input.expiresAt: must be in the future.');
  const values = { memberId, label: input.label, readOnly: input.readOnly ?? false, expiresAt };
  const token = await insertRow(db, Token, {
    ...values,
    digest: tokenDigest(secret),
    issuedAt: now,
    revokedAt: null,
    signedInWith: null,
    parentId: null,
  });
  journal.add('token.issued', { tokenId: token.id, ...values });
  return { token, secret };
}

export function issueToken(context: Context, memberId: string, input: TokenInput): Promise<IssuedToken> {
  return administerMember(context, memberId, (member, change) => {
    if (!member.active) throw new Refusal('CONFLICT', `${member.name} has been deactivated. Reactivate them first.`);
    return addToken(change, memberId, input, newTokenSecret());
  });
}

export async function revokeToken(context: Context, id: string): Promise<Token> {
  const actor = requireWriter(context.actor);
  const token = await context.db.findOneBy(Token, { id });
  const holder = token && (await context.db.findOneByOrFail(Member, { id: token.memberId }));
  if (!holder || !seesPrivately(actor, holder)) throw notFound('token');
  return changeAgency(context, holder.agencyId, async (change) =>
    revoke(change, await change.db.findOneByOrFail(Token, { id })),
  );
}

export async function tokensOf(context: Context, member: Member, page: PageArgs): Promise<Page<Token> | null> {
  if (!seesPrivately(context.actor, member)) return null;
  const where = { sql: 'item.signedInWith IS NULL' };
  return pageWithin(context, { entity: Token, order: 'sequence', where }, ['memberId', member.id], page);
}
