import { createHash } from 'node:crypto';
import { fold } from '../tables/cells';

/**
 * A digest of what a row says. Earlier imports are recognised by it, so what goes into one must never change: a file
 * that was imported before would come in a second time.
 */
export function digest(values: readonly (string | number | null)[], length: number): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, length);
}

/** Text as it goes into a digest. Saving a file can change its bullets and spaces, but leaves its words. */
export function gist(text: string | null): string {
  return fold(text ?? '');
}

/** Gives each identity back as it is the first time, and then with `-2`, `-3`: rows that are alike are each real. */
export function numberRepeats(): (identity: string) => string {
  const seen = new Map<string, number>();
  return (identity) => {
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return occurrence === 1 ? identity : `${identity}-${occurrence}`;
  };
}

/** Sorts by all that the rows say, so that which of two alike is the second does not depend on the file's order. */
export function byContent<R extends { row: number }>(rows: readonly R[]): R[] {
  return rows
    .map((row) => ({ row, content: JSON.stringify({ ...row, row: null }) }))
    .sort((a, b) => compareText(a.content, b.content))
    .map(({ row }) => row);
}

/** The same order on every machine, which `localeCompare` does not promise. */
export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
