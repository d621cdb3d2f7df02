import { SECOND } from '../../core/clock';
import { codeOf, TooManyRequests } from '../../core/errors';
import { timeLimited } from '../../core/wake-ups/deadline';
import { request, Unreachable, type HubAddress } from '../client/client';

/** Long enough for a large report on a slow link. A link that has died silently never closes by itself. */
const PATIENCE = 60 * SECOND;

/** One of a relay's two hubs. */
export type Link = <T>(query: string, variables?: object) => Promise<T>;

export function linkTo(hub: HubAddress, signal: AbortSignal): Link {
  return async <T>(query: string, variables?: object): Promise<T> => {
    const data = await timeLimited(PATIENCE, signal, (limit) => request<T | undefined>(hub, query, variables, limit));
    // A captive portal, or a proxy's own page.
    if (data == null) throw new Unreachable(`What answered at ${hub.url} is not a hub.`);
    return data;
  };
}

/** Whether waiting can mend it. */
export function isPassing(error: unknown): boolean {
  return error instanceof Unreachable || error instanceof TooManyRequests || codeOf(error) === 'UNAVAILABLE';
}
