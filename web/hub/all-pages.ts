import { useEffect } from 'react';
import type { Pages } from './reading';

/** Reads on to the last page, for a list that would mislead if it were cut short. */
export function useAllPages<N>(pages: Pages<N>): Pages<N> {
  const { more, loadingMore, error } = pages;
  useEffect(() => {
    if (!loadingMore && !error) more?.();
  }, [more, loadingMore, error]);
  return pages;
}
