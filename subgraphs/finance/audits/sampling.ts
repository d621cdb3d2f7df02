import { DAY, shifted } from '../../../core/clock';
import { sha256 } from '../../../core/digest';

const AUDIT_EVERY = 3 * DAY;

/** A tenth of the files, and at least three. */
export function usualSampleSize(population: number): number {
  return Math.max(3, Math.ceil(population / 10));
}

/** Nobody can foresee the sample without the seed, and with it anyone can check that it was not picked by hand. */
export function drawSample<T extends { id: string }>(files: readonly T[], seed: string, size: number): T[] {
  return files
    .map((file) => ({ file, lot: sha256(seed + file.id) }))
    .sort((one, other) => (one.lot < other.lot ? -1 : 1))
    .slice(0, size)
    .map(({ file }) => file);
}

export function dueAfter(last: Date): Date {
  return shifted(last, AUDIT_EVERY);
}
