import { ANONYMOUS, type Actor } from '../../core/auth/actor';
import { tokenDigest } from '../../core/auth/tokens';
import { Refusal } from '../../core/errors';
import type { Platform } from '../../core/platform';
import { readTokenHolder } from '../contracts/coordination/directory';

/** Who sent this `Authorization` value. A bad token is refused: it never falls back to anonymous. */
export async function authenticate(
  { db, clock }: Pick<Platform, 'db' | 'clock'>,
  authorization: unknown,
): Promise<Actor> {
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
