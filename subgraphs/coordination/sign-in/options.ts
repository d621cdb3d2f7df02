import type { EntityManager } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { rowById } from '../../../core/lookups';
import type { SignInOptions } from '../../../domain/contracts/coordination/sign-in';
import type { Member } from '../members/member';
import { seesPrivately } from '../members/members';
import { Credential, type SignInStatus } from './credential';

export async function isFirstRun(db: EntityManager): Promise<boolean> {
  const others = await db.query<unknown[]>(
    `SELECT FROM coordination.token JOIN coordination.member ON member.id = member_id
     JOIN coordination.agency ON agency.id = agency_id WHERE NOT hub LIMIT 1`,
  );
  return others.length === 0;
}

export async function readSignInOptions({ actor, db }: Context): Promise<SignInOptions> {
  requireService(actor);
  const providers = await db.query<SignInOptions['providers']>(
    `SELECT id AS "agencyId", name AS agency
     FROM coordination.identity_provider JOIN coordination.agency USING (id) ORDER BY name`,
  );
  return { firstRun: await isFirstRun(db), providers };
}

export async function signInStatusOf(context: Context, member: Member): Promise<SignInStatus | null> {
  if (!seesPrivately(context.actor, member)) return null;
  const { passwordHash, providerSubject, linkExpiresAt } = (await rowById(context, Credential, member.id)) ?? {};
  return {
    hasPassword: Boolean(passwordHash),
    usesProvider: Boolean(providerSubject),
    linkExpiresAt: linkExpiresAt && linkExpiresAt > context.platform.clock() ? linkExpiresAt.toISOString() : null,
  };
}
