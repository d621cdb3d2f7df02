/** How often a query is read again when nothing has told of a change: for what time alone changes, or no stream covers. */
import { HubError } from './request';

const POLL_INTERVAL = 30_000;
const RETRY_INTERVAL = 5000;

/** Characters of JSON. A longer answer is polled that much less often, so no screen takes more than this per interval. */
const LARGE = 100_000;

interface Cached {
  readonly state: { readonly data: unknown; readonly error: unknown };
}

const sizes = new WeakMap<object, number>();

function sizeOf({ state: { data } }: Cached): number {
  if (typeof data !== 'object' || data === null) return 0;
  const size = sizes.get(data) ?? JSON.stringify(data).length;
  sizes.set(data, size);
  return size;
}

export const isLarge = (query: Cached): boolean => sizeOf(query) > LARGE;

export const intervalFor = (query: Cached): number => POLL_INTERVAL * Math.max(1, sizeOf(query) / LARGE);

/** Nobody stands by a wall display to press "Try again". */
export const retryInterval = ({ state: { error } }: Cached): number | false =>
  error instanceof HubError && error.passing && RETRY_INTERVAL;

export const pollInterval = (query: Cached): number => retryInterval(query) || intervalFor(query);
