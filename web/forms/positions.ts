import type { Named } from '../hub/graphql';
import { usePositions } from '../language/positions';

/** Names several positions in one line. */
export function useTitles(): (positions: readonly Named<'Position'>[]) => string {
  const { titleOf } = usePositions();
  return (positions) => positions.map(titleOf).join(', ');
}
