import { createSecretKey, type KeyObject } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { SECOND } from '../clock';
import type { Caller } from '../context';
import { Refusal } from '../errors';
import type { SubgraphName } from '../roles';

const LIFETIME_SECONDS = 60;
const CLOCK_TOLERANCE_SECONDS = 10;

export interface VerifiedCaller {
  readonly caller: Caller;
  readonly expiresAt: Date;
}

/** How one role tells a subgraph who is asking: a JWT, signed with the service secret, for that subgraph alone. */
export class Identities {
  private readonly key: KeyObject;

  constructor(secret: string) {
    this.key = createSecretKey(secret, 'utf8');
  }

  /** The value of an `Authorization` header. */
  async sign(caller: Caller, subgraph: SubgraphName, now = new Date()): Promise<string> {
    const issuedAt = Math.floor(now.getTime() / SECOND);
    const jwt = new SignJWT({ caller }).setProtectedHeader({ alg: 'HS256' }).setAudience(subgraph);
    return `Bearer ${await jwt
      .setIssuedAt(issuedAt)
      .setExpirationTime(issuedAt + LIFETIME_SECONDS)
      .sign(this.key)}`;
  }

  /** Even an anonymous caller needs an identity, since it shows that the request came through the gateway's limits. */
  async verify(authorization: unknown, subgraph: SubgraphName): Promise<VerifiedCaller> {
    try {
      const { payload } = await jwtVerify<{ caller: Caller; exp: number }>(
        String(authorization).replace(/^Bearer /, ''),
        this.key,
        {
          algorithms: ['HS256'],
          audience: subgraph,
          requiredClaims: ['caller', 'exp'],
          maxTokenAge: LIFETIME_SECONDS,
          clockTolerance: CLOCK_TOLERANCE_SECONDS,
        },
      );
      return { caller: payload.caller, expiresAt: new Date(payload.exp * SECOND) };
    } catch {
      throw new Refusal(
        'UNAUTHENTICATED',
        'A subgraph takes only a fresh identity, signed with the hub’s service secret.',
      );
    }
  }
}
