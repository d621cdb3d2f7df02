/** What passes between the gateway, which talks to browsers and providers, and Coordination, which decides who is let in. */
import type { Instant } from '../../../core/clock';

export interface OpenedSession {
  readonly secret: string;
  readonly expiresAt: Instant;
}

/** Where one address and password fit several members, the person says which they mean. */
export interface MemberChoices {
  readonly choices: readonly { readonly memberId: string; readonly name: string; readonly agency: string }[];
}

/** Whom a sign-in link is for. */
export interface Invitee {
  readonly memberId: string;
  readonly name: string;
  readonly agency: string;
  /** Without one they can have no password, and the link just signs them in. */
  readonly email: string | null;
  readonly hubAdministrator: boolean;
}

export interface SignInOptions {
  /** Nobody but the hub administrator has ever had a token or a session. */
  readonly firstRun: boolean;
  readonly providers: readonly { readonly agencyId: string; readonly agency: string }[];
}

/** The hub as a client of an agency's OpenID Connect provider. */
export interface ProviderClient {
  readonly issuer: string;
  readonly clientId: string;
  readonly clientSecret: string;
}

/** In the fragment, a secret reaches no server's log and no Referer header. */
export function signInLinkUrl(hubUrl: string, secret: string): string {
  return `${hubUrl}/#/welcome/${secret}`;
}

/** A stored hash is its recipe, which is the cost and the salt, and then the key that came of it. */
export function recipeOf(passwordHash: string): string {
  return passwordHash.slice(0, passwordHash.lastIndexOf('$'));
}
