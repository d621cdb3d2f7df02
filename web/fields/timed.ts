import { hubNow } from '../hub/clock';
import { useSession } from '../hub/session';

export const NOW_IF_EMPTY = { en: 'Now, if left empty', id: 'Sekarang, jika dikosongkan' };

/**
 * Fills in a time that was left empty. The hub would date what waits in the outbox by its arrival, so over a lost
 * link it is dated here.
 */
export function useTimed(): (typed: string | null | undefined) => string | null {
  const { link } = useSession();
  return (typed) => typed ?? (link.state.get().status === 'lost' ? hubNow().toISOString() : null);
}
