import { useDebouncedValue } from '@mantine/hooks';
import { PAGE_SIZE } from './entries';

/** The pages that these rows are on, once scrolling has paused: dragging past a thousand rows fetches none of them. */
export function usePagesInView(rows: readonly { readonly index: number }[]): number[] {
  const pageOf = (at: number): number => Math.floor((rows.at(at)?.index ?? 0) / PAGE_SIZE);
  const [first] = useDebouncedValue(pageOf(0), 80);
  const [last] = useDebouncedValue(pageOf(-1), 80);
  // The two ends settle one after the other, and for that moment may be far apart.
  const length = Math.min(Math.max(last - first, 0), pageOf(-1) - pageOf(0)) + 1;
  return Array.from({ length }, (_, offset) => first + offset);
}
