/** OpenID Connect's authorization code flow, with PKCE. */
import { randomBytes } from 'node:crypto';
import type { BaseClient, CallbackParamsType } from 'openid-client';
import { z } from 'zod';
import { Refusal } from '../../core/errors';
import type { ProviderClient } from '../../domain/contracts/coordination/sign-in';
import { providerGuard } from './provider-guard';

const CLOCK_TOLERANCE_SECONDS = 60;

/** What ties a provider's answer to the browser that set out. The browser keeps it, so any gateway can finish. */
export const attempt = z.object({
  redirectUri: z.string(),
  state: z.string().min(1),
  nonce: z.string().min(1),
  verifier: z.string().min(1),
});
export type Attempt = z.infer<typeof attempt>;

export interface Identity {
  readonly issuer: string;
  readonly subject: string;
  readonly verifiedEmail: string | null;
}

/** Some providers send the flag as text. */
const verified = z.object({ email: z.string().max(254), email_verified: z.literal([true, 'true']) });

async function discover(provider: ProviderClient, allowed: readonly string[]): Promise<BaseClient> {
  const { Issuer, custom } = await import('openid-client');
  const guard = providerGuard(allowed);
  class Guarded extends Issuer {}
  Guarded[custom.http_options] = guard;
  const issuer = await Guarded.discover(provider.issuer);
  const { issuer: claimed, authorization_endpoint: page = '' } = issuer.metadata;
  if (claimed !== provider.issuer) {
    throw new Refusal(
      'UNAVAILABLE',
      'The provider gives another issuer than the one set. Compare them, to the last slash.',
    );
  }
  // The console goes to this address, so it must not be a script.
  if (!/^https?:\/\//.test(page)) throw new Refusal('UNAVAILABLE', 'The provider names no page to sign in at.');

  const client = new issuer.Client({ client_id: provider.clientId, client_secret: provider.clientSecret });
  issuer[custom.http_options] = guard;
  client[custom.http_options] = guard;
  client[custom.clock_tolerance] = CLOCK_TOLERANCE_SECONDS;
  return client;
}

export async function beginAttempt(
  provider: ProviderClient,
  allowed: readonly string[],
  redirectUri: string,
): Promise<{ url: string; begun: Attempt }> {
  const { generators } = await import('openid-client');
  const random = (): string => randomBytes(32).toString('base64url');
  const begun = { redirectUri, state: random(), nonce: random(), verifier: random() };
  const url = (await discover(provider, allowed)).authorizationUrl({
    scope: 'openid email',
    redirect_uri: redirectUri,
    state: begun.state,
    nonce: begun.nonce,
    code_challenge: generators.codeChallenge(begun.verifier),
    code_challenge_method: 'S256',
    // A command post's laptop is shared, and the provider may still remember whoever signed out of the hub.
    prompt: 'login',
  });
  return { url, begun };
}

export async function finishAttempt(
  provider: ProviderClient,
  allowed: readonly string[],
  { redirectUri, state, nonce, verifier }: Attempt,
  answer: CallbackParamsType,
): Promise<Identity> {
  const client = await discover(provider, allowed);
  const tokens = await client.callback(redirectUri, answer, {
    response_type: 'code',
    code_verifier: verifier,
    ...{ state, nonce },
  });
  const claims = tokens.claims();
  const askUserinfo = claims.email_verified === undefined && client.issuer.metadata.userinfo_endpoint !== undefined;
  const profile = askUserinfo ? await client.userinfo(tokens) : claims;
  return {
    issuer: provider.issuer,
    subject: claims.sub,
    verifiedEmail: verified.safeParse(profile).data?.email ?? null,
  };
}
