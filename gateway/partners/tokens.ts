import type { RequestHandler } from 'express';
import { SignJWT } from 'jose';
import type { EntityManager } from 'typeorm';
import type { Actor } from '../../core/auth/actor';
import { SECOND } from '../../core/clock';
import { hubId, hubKey, type HubKey } from '../../core/hub-keys';

const ALGORITHM = 'ES256';
const LIFETIME_SECONDS = 60;

/** Only people reach partners: never the hub's workers, nor a stand-in for a group of subscribers. */
function claimsOf(actor: Actor): { sub: string } & Record<string, unknown> {
  if (actor.kind === 'anonymous') return { sub: 'anonymous' };
  if (actor.kind !== 'member') throw new Error(`A partner cannot be called as ${actor.kind}.`);
  // Nothing of the token itself, since subscribers who are one member are served together.
  const { memberId: sub, name, agencyId, administrator, hubAdministrator } = actor;
  return { sub, name, agencyId, administrator, hubAdministrator };
}

/** Tells a partner who is asking. Such a token opens nothing at the hub, nor at any other partner. */
export class PartnerTokens {
  private constructor(
    private readonly issuer: string,
    private readonly key: HubKey,
  ) {}

  static async open(db: EntityManager): Promise<PartnerTokens> {
    return new PartnerTokens(await hubId(db), await hubKey(db, 'partners'));
  }

  sign(actor: Actor, partner: string): Promise<string> {
    const issuedAt = Math.floor(Date.now() / SECOND);
    return new SignJWT(claimsOf(actor))
      .setProtectedHeader({ alg: ALGORITHM, typ: 'JWT', kid: this.key.id })
      .setIssuer(this.issuer)
      .setAudience(partner)
      .setIssuedAt(issuedAt)
      .setExpirationTime(issuedAt + LIFETIME_SECONDS)
      .sign(this.key.privateKey);
  }
}

/** The public keys, as a JWK Set. They are read once, so this needs no rate limit that could lock a partner out. */
export function publicKeysRoute(db: EntityManager): RequestHandler {
  let key: HubKey | undefined;
  return async (_, response) => {
    key ??= await hubKey(db, 'partners');
    const keys = [{ ...key.publicJwk, kid: key.id, alg: ALGORITHM, use: 'sig' }];
    response.set('Cache-Control', 'public, max-age=300').json({ keys });
  };
}
