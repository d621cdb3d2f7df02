import { useSession } from '../hub/session';

export const NOW_IF_EMPTY = { en: 'Now, if left empty', id: 'Sekarang, jika dikosongkan' };

/**
 * Fills in a time that was left empty. The hub's clock is the better one, but it would date what waits in the outbox
 * by its arrival, so over a lost link this device's is used.
 */
export function useTimed(): (typed: string | null | undefined) => string | null {
  const { link } = useSession();
  return (typed) => typed ?? (link.state.get().status === 'lost' ? new Date().toISOString() : null);
}
