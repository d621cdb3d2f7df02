import { useThrottledCallback } from '@mantine/hooks';
import type { Operation } from '../hub/graphql';
import { useLive } from '../hub/reading';
import { useSession } from '../hub/session';
import { useIncident } from './context';

/** Reads the screen again whenever a stream of the open incident's has news. */
export function useFollowed(stream: Operation<unknown, { id: string }>): void {
  const { id } = useIncident();
  const { queries } = useSession();
  useLive(
    stream,
    id,
    () => ({ id }),
    useThrottledCallback(() => void queries.invalidateQueries(), 500),
  );
}
