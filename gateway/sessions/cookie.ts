import type { IncomingMessage } from 'node:http';
import { parse } from 'cookie';
import type { CookieOptions } from 'express';
import type { Settings } from '../../core/settings';

export const SESSION_COOKIE = 'macs_session';

/** The hub never speaks TLS itself. These can be forged only to make a cookie stricter, so no proxy need be trusted. */
export function isBehindTls({ headers }: IncomingMessage, { MACS_PUBLIC_URL }: Settings): boolean {
  return [MACS_PUBLIC_URL, headers['x-forwarded-proto'], headers.origin].some((each) => /^https\b/.test(String(each)));
}

/** Lax, so that a link in a mail opens signed in, and a provider can send the browser back. */
export function cookieOptions(request: IncomingMessage, settings: Settings): CookieOptions {
  return { httpOnly: true, sameSite: 'lax', secure: isBehindTls(request, settings) };
}

/**
 * Whether a browser made this request for one of the hub's own pages, or for its user directly. SameSite is not
 * enough: to it, another port or a sister subdomain is the same site. Browsers send Sec-Fetch-Site only over TLS, but
 * name the origin of every POST and every WebSocket; and what a request without one returns, no other site can read.
 */
export function isFromOwnSite(request: IncomingMessage, settings: Settings): boolean {
  const { origin, host = '', 'sec-fetch-site': site, 'sec-fetch-mode': mode } = request.headers;
  if (site !== undefined) return site === 'same-origin' || (mode === 'navigate' && request.method === 'GET');
  if (origin === undefined) return true;
  const asked = `${isBehindTls(request, settings) ? 'https' : 'http'}://${host}`;
  return [settings.MACS_PUBLIC_URL ?? asked, asked].some((own) => URL.canParse(own) && new URL(own).origin === origin);
}

export function cookieIn({ headers }: IncomingMessage, name: string): string | undefined {
  return parse(headers.cookie ?? '')[name];
}

/** The session's cookie as an `Authorization` value. To another site's request it is as if there were none. */
export function sessionIn(request: IncomingMessage, settings: Settings): string | undefined {
  const secret = cookieIn(request, SESSION_COOKIE);
  return secret && isFromOwnSite(request, settings) ? `Bearer ${secret}` : undefined;
}
