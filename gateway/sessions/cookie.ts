import type { IncomingMessage } from 'node:http';
import { parse } from 'cookie';
import type { Settings } from '../../core/settings';

export const SESSION_COOKIE = 'macs_session';

/**
 * Whether a browser made this request for one of the hub's own pages, or for its user directly. A browser names the
 * origin of every POST and every WebSocket, and what a request without one returns, no other site can read.
 */
export function isFromOwnSite({ headers }: IncomingMessage, { MACS_PUBLIC_URL }: Settings): boolean {
  const { origin, host, 'sec-fetch-site': site, 'sec-fetch-mode': mode } = headers;
  if (origin === undefined) return site === undefined || site === 'same-origin' || mode === 'navigate';
  if (site !== undefined) return site === 'same-origin';
  if (MACS_PUBLIC_URL && origin === new URL(MACS_PUBLIC_URL).origin) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}

/** The session's cookie as an `Authorization` value. To another site's request it is as if there were none. */
export function sessionIn(request: IncomingMessage, settings: Settings): string | undefined {
  const secret = parse(request.headers.cookie ?? '')[SESSION_COOKIE];
  return secret && isFromOwnSite(request, settings) ? `Bearer ${secret}` : undefined;
}
