import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { RequestHandler, Response } from 'express';
import type { Actor, MemberActor } from '../core/auth/actor';
import type { Caller } from '../core/context';
import { sha256 } from '../core/digest';
import { codeOf, TooManyRequests } from '../core/errors';
import type { Platform } from '../core/platform';
import type { RateCounter } from './limits/rate-counter';
import { sessionIn } from './sessions/cookie';

/** A client's own id is kept, so that its log and the hub's can be read together. */
export function requestIdFrom(given: unknown): string {
  return typeof given === 'string' && /^[\w.-]{1,100}$/.test(given) ? given : randomUUID();
}

/** The caller of a request that `Admission.middleware` has let in. */
export function callerOf(response: Response): Caller {
  return response.locals.caller as Caller;
}

/** Decides who is calling, and whether they have called too often; on HTTP and WebSocket alike. */
export class Admission {
  constructor(
    private readonly platform: Platform,
    private readonly counter: RateCounter,
  ) {}

  /** Each trusted proxy adds the address that it saw. Anything before those was written by the client. */
  addressOf({ socket, headers }: IncomingMessage): string {
    const forwarded = String(headers['x-forwarded-for'] ?? '')
      .split(',')
      .map((each) => each.trim())
      .filter(Boolean);
    const hops = [...forwarded, socket.remoteAddress ?? ''];
    return (hops.at(-1 - this.platform.settings.MACS_TRUST_PROXY) ?? hops[0] ?? '').slice(0, 64);
  }

  /** Its header, or else its session's cookie. */
  authorizationOf(request: IncomingMessage): string | undefined {
    return request.headers.authorization ?? sessionIn(request, this.platform.settings);
  }

  /** A valid token is never refused for another's failures: a whole operations center can be behind one address. */
  async admit(authorization: unknown, address: string): Promise<Actor> {
    const actor = await this.platform.authenticate(authorization).catch(async (error: unknown) => {
      const limit = this.platform.settings.MACS_SIGN_IN_RATE_LIMIT;
      if (codeOf(error) === 'UNAUTHENTICATED')
        await this.count(`failed ${address}`, limit, 'failed sign-ins from one address');
      throw error;
    });
    await this.charge(actor, address);
    return actor;
  }

  /** Counts one request against the caller's allowance. */
  charge(actor: Actor, address: string): Promise<void> {
    const { MACS_RATE_LIMIT, MACS_ANONYMOUS_RATE_LIMIT } = this.platform.settings;
    if (actor.kind === 'member') return this.count(`token ${actor.tokenId}`, MACS_RATE_LIMIT, 'requests for one token');
    return this.count(
      `anonymous ${address}`,
      Math.min(MACS_RATE_LIMIT, MACS_ANONYMOUS_RATE_LIMIT),
      'requests without a token',
    );
  }

  /** Counts a try at signing in without a token, before any work is done for it. */
  countSignIn(request: IncomingMessage): Promise<void> {
    const limit = this.platform.settings.MACS_SIGN_IN_RATE_LIMIT;
    return this.count(`sign-in ${this.addressOf(request)}`, limit, 'sign-in attempts from one address');
  }

  /** Counted whether or not anyone has the address, so that the limit does not tell who has. */
  countPasswordFor(email: string): Promise<void> {
    const limit = this.platform.settings.MACS_PASSWORD_RATE_LIMIT;
    return this.count(`password ${sha256(email.toLowerCase())}`, limit, 'password attempts for one account');
  }

  countSessionFor({ tokenId }: MemberActor): Promise<void> {
    return this.count(`session ${tokenId}`, this.platform.settings.MACS_SIGN_IN_RATE_LIMIT, 'sign-ins with one token');
  }

  readonly middleware: RequestHandler = async (request, response, next) => {
    const requestId = requestIdFrom(request.get('X-Request-Id'));
    response.set('X-Request-Id', requestId);
    const actor = await this.admit(this.authorizationOf(request), this.addressOf(request));
    response.locals.caller = { actor, requestId } satisfies Caller;
    next();
  };

  private async count(key: string, limit: number, what: string): Promise<void> {
    if (limit === 0 || this.platform.settings.MACS_RATE_LIMIT === 0) return;
    const { count, resetsIn } = await this.counter.add(key);
    if (count > limit)
      throw new TooManyRequests(`The limit is ${limit} ${what} a minute. Try again in ${resetsIn} s.`, resetsIn);
  }
}
