import { useThrottledCallback } from '@mantine/hooks';
import type { Operation } from './graphql';
import { useLive } from './reading';
import { useSession } from './session';

/** Reads the screen again whenever a subscription that needs no variables sends something, at most once a second. */
export function useRefreshedBy<R, V>(subscription: Operation<R, V>): void {
  const { queries } = useSession();
  const refresh = useThrottledCallback(() => void queries.invalidateQueries(), 1000);
  useLive(subscription, 'refreshing', () => ({}) as V, refresh);
}
