import express, { type Request, type Router } from 'express';
import { z } from 'zod';
import { MINUTE } from '../../core/clock';
import { codeOf, Refusal, type ErrorCode } from '../../core/errors';
import type { GatewayDependencies } from '../dependencies';
import { hubUrlOf } from '../render-options';
import type { Accounts } from './accounts';
import type { BrowserSessions } from './browser-sessions';
import { cookieIn, cookieOptions, isBehindTls } from './cookie';
import { attempt, beginAttempt, finishAttempt, type Attempt } from './openid';

const ATTEMPT_COOKIE = 'macs_sign_in';
const ATTEMPT_LIFETIME = 15 * MINUTE;

/** The console has words for each of these. Nothing that a provider wrote reaches the screen. */
const REASONS: Partial<Record<ErrorCode, string>> = {
  UNAUTHENTICATED: 'interrupted',
  FORBIDDEN: 'unverified',
  NOT_FOUND: 'no-member',
  CONFLICT: 'ambiguous',
};

const answerFields = z.record(z.string(), z.string());

/** Each agency has its own, so that one agency's provider cannot be handed a code that another's issued. */
const callbackPath = (agencyId: string): string => `/session/providers/${encodeURIComponent(agencyId)}/callback`;

function attemptIn(request: Request, agencyId: string): Attempt {
  const begun = attempt.safeParse(Object.fromEntries(new URLSearchParams(cookieIn(request, ATTEMPT_COOKIE)))).data;
  if (begun?.redirectUri.endsWith(callbackPath(agencyId)) && begun.state === request.query.state) return begun;
  throw new Refusal('UNAUTHENTICATED', 'This browser did not begin this sign-in, or began it too long ago.');
}

/** `POST /:agencyId` says where to send the browser, and the provider sends it back to `/:agencyId/callback`. */
export function providerRoutes(
  { platform, admission }: GatewayDependencies,
  accounts: Accounts,
  sessions: BrowserSessions,
): Router {
  const { settings, log } = platform;
  const allowed = settings.MACS_WEBHOOK_ALLOW;

  function ownUrl(request: Request): string {
    const url = hubUrlOf(request, settings);
    return !settings.MACS_PUBLIC_URL && isBehindTls(request, settings) ? url.replace('http:', 'https:') : url;
  }

  return express
    .Router()
    .post('/:agencyId', async (request, response) => {
      const { agencyId } = request.params;
      await admission.countSignIn(request);
      const provider = await accounts.providerClient(agencyId);
      const redirectUri = ownUrl(request) + callbackPath(agencyId);
      const { url, begun } = await beginAttempt(provider, allowed, redirectUri).catch((err: unknown) => {
        log.warn({ err, agencyId }, 'An identity provider could not be reached');
        throw err instanceof Refusal
          ? err
          : new Refusal('UNAVAILABLE', 'The provider does not answer at its issuer’s address.');
      });
      const options = { ...cookieOptions(request, settings), maxAge: ATTEMPT_LIFETIME };
      response.cookie(ATTEMPT_COOKIE, new URLSearchParams(begun).toString(), options).json({ url });
    })
    .get('/:agencyId/callback', async (request, response) => {
      const { agencyId } = request.params;
      let path = '/';
      try {
        const begun = attemptIn(request, agencyId);
        response.clearCookie(ATTEMPT_COOKIE, cookieOptions(request, settings));
        await admission.countSignIn(request);
        const provider = await accounts.providerClient(agencyId);
        const identity = await finishAttempt(provider, allowed, begun, answerFields.parse({ ...request.query }));
        await sessions.give(request, response, await accounts.signInWithProvider(agencyId, identity));
      } catch (err) {
        log.info({ err, agencyId }, 'A sign-in through an identity provider failed');
        path = `/sign-in/${REASONS[codeOf(err) ?? 'UNAVAILABLE'] ?? 'failed'}`;
      }
      response.redirect(303, `${ownUrl(request)}/#${path}`);
    });
}
