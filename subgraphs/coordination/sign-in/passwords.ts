/**
 * Any agency can give a member any address, so an address reserves nothing: the password says who is meant. Members
 * with one address share a salt, so that an attempt costs one hash however many of them there are.
 */
import type { EntityManager } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import type { AgencyChange } from '../../../domain/changes/agency-change';
import { recipeOf, type MemberChoices, type OpenedSession } from '../../../domain/contracts/coordination/sign-in';
import type { Member } from '../members/member';
import { endSessionsOf } from '../tokens/revocation';
import { Token } from '../tokens/token';
import { Credential, saveCredential } from './credential';
import { addSession, changeAccount } from './sessions';

const WITH_ADDRESS = `
  FROM coordination.member JOIN coordination.credential USING (id)
  JOIN coordination.agency ON agency.id = member.agency_id
  WHERE lower(email) = lower($1) AND active AND password_hash IS NOT NULL`;

async function sharedRecipe(db: EntityManager, email: string, exceptId?: string | null): Promise<string | null> {
  const [found] = await db.query<{ hash: string }[]>(
    `SELECT password_hash AS hash ${WITH_ADDRESS} AND member.id IS DISTINCT FROM $2 LIMIT 1`,
    [email, exceptId ?? null],
  );
  return found ? recipeOf(found.hash) : null;
}

/** How this address's passwords were hashed. Null where nobody, or nobody else, has one. */
export function findRecipe(context: Context, email: string, exceptId?: string | null): Promise<string | null> {
  requireService(context.actor);
  return sharedRecipe(context.db, email, exceptId);
}

/** Ends all their sessions but the one to keep, and any link that they have not used. */
export async function setPassword(
  change: AgencyChange,
  { id, email }: Member,
  passwordHash: string,
  keptSessionId?: string,
): Promise<void> {
  const { db, journal } = change;
  await db.query(`SELECT pg_advisory_xact_lock(hashtext('password'), hashtext(lower($1)))`, [email]);
  const shared = await sharedRecipe(db, email ?? '', id);
  if (shared !== null && shared !== recipeOf(passwordHash)) {
    throw new Refusal('CONFLICT', 'Another password was being set for this address at the same time. Try again.');
  }
  await saveCredential(db, id, { passwordHash, linkDigest: null, linkExpiresAt: null });
  journal.add('password.set', { memberId: id });
  await endSessionsOf(change, id, keptSessionId);
}

/** A hash that a caller can neither choose nor predict gives nothing away by how long it takes to compare. */
export async function openSessionWithPassword(
  context: Context,
  email: string,
  passwordHash: string,
  chosenId?: string | null,
): Promise<OpenedSession | MemberChoices> {
  requireService(context.actor);
  const wrong = new Refusal('UNAUTHENTICATED', 'The e-mail address or the password is wrong.');
  const choices = await context.db.query<MemberChoices['choices']>(
    `SELECT member.id AS "memberId", member.name, agency.name AS agency ${WITH_ADDRESS}
     AND password_hash = $2 AND member.id = coalesce($3, member.id) ORDER BY member.sequence`,
    [email, passwordHash, chosenId ?? null],
  );
  const [first, another] = choices;
  if (!first) throw wrong;
  if (another) return { choices };
  return changeAccount(context, first.memberId, async ({ id }, change) => {
    if (!(await change.db.existsBy(Credential, { id, passwordHash }))) throw wrong;
    return addSession(context, change, id, 'PASSWORD');
  });
}

export async function changePassword(
  context: Context,
  tokenId: string,
  currentHash: string,
  passwordHash: string,
): Promise<boolean> {
  requireService(context.actor);
  const { memberId } = await context.db.findOneByOrFail(Token, { id: tokenId });
  await changeAccount(context, memberId, async (member, change) => {
    if (!(await change.db.existsBy(Credential, { id: memberId, passwordHash: currentHash }))) {
      throw new Refusal('FORBIDDEN', 'The current password is wrong. Your administrator can give you a sign-in link.');
    }
    await setPassword(change, member, passwordHash, tokenId);
    return member;
  });
  return true;
}
