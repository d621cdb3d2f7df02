import { randomBytes } from 'node:crypto';
import { sha256 } from '../digest';
import { Refusal } from '../errors';
import type { Platform } from '../platform';
import { ANONYMOUS, type Actor } from './actor';
import { readTokenHolder } from './directory';

/** The prefix lets the log, and secret scanners, recognise a token. */
export function newTokenSecret(): string {
  return `macs_${randomBytes(32).toString('base64url')}`;
}

/** All that is stored of a token. Secrets are long and random, so a slow hash would add nothing. */
export function tokenDigest(secret: string): string {
  return sha256(secret);
}

/** Who sent this `Authorization` value. A bad token is refused: it never falls back to anonymous. */
export async function authenticate({ db, clock }: Platform, authorization: unknown): Promise<Actor> {
  if (authorization == null) return ANONYMOUS;
  const secret = typeof authorization === 'string' ? /^Bearer +(.+)$/i.exec(authorization.trim())?.[1] : undefined;
  if (!secret) throw new Refusal('UNAUTHENTICATED', 'Send the token as "Bearer <token>".');
  const holder = await readTokenHolder(db.manager, 'digest', tokenDigest(secret), clock());
  if (holder) return holder;
  throw new Refusal(
    'UNAUTHENTICATED',
    'This token is wrong, expired or revoked. Ask your administrator for a new one.',
  );
}
