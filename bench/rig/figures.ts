/** Taking measurements, and saying what they came to. */
import { batchesOf } from '../../core/collections';

export const ROUNDS = 5;

/** One line of the table that is printed. */
export interface Finding {
  readonly work: string;
  readonly hub: string;
  readonly baseline?: string;
  readonly ratio?: number;
  readonly target: string;
  readonly met: boolean;
}

export function percentile(samples: readonly number[], rank: number): number {
  const value = samples.toSorted((one, other) => one - other)[Math.ceil((samples.length * rank) / 100) - 1];
  if (value === undefined) throw new Error('Nothing was measured.');
  return value;
}

export const median = (samples: readonly number[]): number => percentile(samples, 50);

const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** The median, then the least and the greatest: "12 ms (11–15)". */
export function spread(samples: readonly number[], unit: string): string {
  return `${rounded(median(samples))} ${unit} (${rounded(Math.min(...samples))}–${rounded(Math.max(...samples))})`;
}

/** In milliseconds. */
export async function timed(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function repeated<T>(times: number, measure: (round: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < times; round++) results.push(await measure(round));
  return results;
}

/** Measures each in turn, round after round, so that a busy moment of the machine favours neither. */
export async function interleaved<T>(one: () => Promise<T>, other: () => Promise<T>): Promise<[T[], T[]]> {
  const rounds = await repeated(ROUNDS, async () => [await one(), await other()] as const);
  return [rounds.map(([result]) => result), rounds.map(([, result]) => result)];
}

/** Does the work for every item, so many at once. */
export async function inBatches<T, R>(items: readonly T[], size: number, work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const lot of batchesOf(items, size)) results.push(...(await Promise.all(lot.map(work))));
  return results;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Goes round the list for ever. */
export function nth<T>(items: readonly T[], index: number): T {
  const item = items[index % items.length];
  if (item === undefined) throw new Error('The list is empty.');
  return item;
}
