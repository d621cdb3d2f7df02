import { keepPreviousData, useQuery, type QueryClient, type UseQueryOptions } from '@tanstack/react-query';
import { onHubClock } from '../hub/clock';
import type { Operation } from '../hub/graphql';
import type { Reading } from '../hub/reading';
import { request, textOf, type HubError } from '../hub/request';

const RETRY_INTERVAL = 10_000;

/** No stream tells of a change made just before it began, or of a page that slept, so the board also looks by itself. */
export const GLANCE_INTERVAL = 60_000;

/** What is read again together: the rows in view are cheap, and the totals and the map go over every incident. */
export type Part = 'cursor' | 'rows' | 'overview';

/** Unlike other screens' readings, these are read again together, as `useFollowing` paces it, or after a failure. */
export function boardQuery<R, V>(part: Part, operation: Operation<R, V>, variables: V): UseQueryOptions<R, HubError> {
  return {
    queryKey: ['board', part, textOf(operation), variables],
    queryFn: () => request(operation, variables),
    refetchOnWindowFocus: false,
    refetchInterval: ({ state }) => (state.error ? RETRY_INTERVAL : false),
  };
}

/** With `steady`, the answer to the last variables stays up until the next comes. */
export function useBoardGraph<R, V>(part: Part, operation: Operation<R, V>, variables: V, steady = false): Reading<R> {
  return useQuery({
    ...boardQuery(part, operation, variables),
    placeholderData: steady ? keepPreviousData : undefined,
  });
}

/** A reading that is already on its way may have missed the news, so it is waited for, and then made again. */
export async function readAgain(queries: QueryClient, part: Part): Promise<void> {
  const queryKey = ['board', part];
  await queries.refetchQueries({ queryKey, fetchStatus: 'fetching' }, { cancelRefetch: false });
  await queries.invalidateQueries({ queryKey });
}

/** The worst of what is on the board: when its oldest part was read, by the hub's clock, and whether any has failed since. */
export function oldestReading(queries: QueryClient): { readAt: number; failing: boolean } | null {
  const shown = (['rows', 'overview'] satisfies Part[])
    .flatMap((part) => queries.getQueryCache().findAll({ queryKey: ['board', part], type: 'active' }))
    .map(({ state }) => state);
  const times = shown.filter(({ data }) => data !== undefined).map(({ dataUpdatedAt }) => dataUpdatedAt);
  if (times.length === 0) return null;
  return { readAt: onHubClock(Math.min(...times)), failing: shown.some(({ error }) => error !== null) };
}
