import { IsNull, MoreThan, Not } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { newTokenSecret, tokenDigest } from '../../../core/auth/tokens';
import { DAY, HOUR } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import type { OpenedSession } from '../../../domain/contracts/coordination/sign-in';
import { Member } from '../members/member';
import { seesPrivately } from '../members/members';
import { revoke } from '../tokens/revocation';
import { Token, type SignInMethod } from '../tokens/token';

/** Nobody stands by a wall display to sign it in again. */
const READ_ONLY_LIFETIME = 365 * DAY;

/** For one member at a time. Each has an allowance of requests, so they cannot be unlimited. */
const MOST_SESSIONS = 100;

/** A change to one member on the gateway's word, with the member read afresh once their agency is locked. */
export async function changeAccount<T extends object>(
  context: Context,
  memberId: string,
  work: (member: Member, change: AgencyChange) => Promise<T>,
): Promise<T> {
  const { agencyId } = await context.db.findOneByOrFail(Member, { id: memberId });
  return changeAgency(context, agencyId, async (change) =>
    work(await change.db.findOneByOrFail(Member, { id: memberId }), change),
  );
}

/** The caller has checked, under the agency's lock, that this member may be let in. */
export async function addSession(
  { platform: { settings } }: Context,
  change: AgencyChange,
  memberId: string,
  signedInWith: SignInMethod,
  parent?: Token,
): Promise<OpenedSession> {
  const { db, now, journal } = change;
  const oldest = await db.find(Token, {
    where: { memberId, signedInWith: Not(IsNull()), revokedAt: IsNull(), expiresAt: MoreThan(now) },
    order: { sequence: 'DESC' },
    skip: MOST_SESSIONS - 1,
  });
  for (const session of oldest) await revoke(change, session);

  const readOnly = parent?.readOnly ?? false;
  const lifetime = readOnly ? READ_ONLY_LIFETIME : settings.MACS_SESSION_HOURS * HOUR;
  const expiresAt = new Date(Math.min(now.getTime() + lifetime, parent?.expiresAt?.getTime() ?? Infinity));
  const secret = newTokenSecret();
  const { id: tokenId } = await insertRow(db, Token, {
    ...{ memberId, readOnly, expiresAt, signedInWith },
    label: parent?.label ?? 'Console',
    digest: tokenDigest(secret),
    parentId: parent?.id ?? null,
    issuedAt: now,
    revokedAt: null,
  });
  journal.add('session.opened', { tokenId, memberId, signedInWith });
  return { secret, expiresAt: expiresAt.toISOString() };
}

export async function openSessionWithToken(context: Context, id: string): Promise<OpenedSession> {
  requireService(context.actor);
  const { memberId } = await context.db.findOneByOrFail(Token, { id });
  return changeAccount(context, memberId, async (_, change) => {
    const token = await change.db.findOneBy(Token, { id, revokedAt: IsNull(), signedInWith: IsNull() });
    if (!token) throw new Refusal('UNAUTHENTICATED', 'Sign in with a token that an administrator has issued.');
    return addSession(context, change, memberId, 'TOKEN', token);
  });
}

/** Returns whether it was an open session. A token that is no session is left alone. */
export async function endSession(context: Context, digest: string): Promise<boolean> {
  requireService(context.actor);
  const found = await context.db.findOneBy(Token, { digest, revokedAt: IsNull(), signedInWith: Not(IsNull()) });
  if (!found) return false;
  await changeAccount(context, found.memberId, async (_, change) =>
    revoke(change, await change.db.findOneByOrFail(Token, { id: found.id })),
  );
  return true;
}

export async function sessionsOf(context: Context, member: Member, page: PageArgs): Promise<Page<Token> | null> {
  if (!seesPrivately(context.actor, member)) return null;
  const where = {
    sql: 'item.signedInWith IS NOT NULL AND item.revokedAt IS NULL AND item.expiresAt > :now',
    values: { now: context.platform.clock() },
  };
  return pageWithin(
    context,
    { entity: Token, order: 'sequence', newestFirst: true, where },
    ['memberId', member.id],
    page,
  );
}
