/** What a file would bring in, told before anything is written. */
import { distinct } from '../core/collections';
import { readImport, type Contents } from './imports';
import type { ReadLimits } from './tables/sheets';
import { BadFile, type Problem } from './tables/problems';

const SAMPLE_SIZE = 10;

export interface ImportPreview {
  /** Null where it has problems, as the counts then are. */
  readonly kind: Contents['kind'] | null;
  readonly records: number | null;
  /** How many incidents its reports are about. */
  readonly incidents: number | null;
  /** The first records, in the order in which they would be filed. */
  readonly sample: Contents['records'];
  readonly problems: readonly Problem[];
}

/** Meant to be run by a thread, so it returns a bad file's problems as data, and only a little of a large file. */
export async function previewOf({
  content,
  limits,
}: {
  content: Uint8Array;
  limits: ReadLimits;
}): Promise<ImportPreview> {
  try {
    const { kind, records } = await readImport(content, limits);
    const incidents = kind === 'REPORTS' ? distinct(records.map(({ incidentNumber }) => incidentNumber)).length : null;
    return { kind, records: records.length, incidents, sample: records.slice(0, SAMPLE_SIZE), problems: [] };
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    return { kind: null, records: null, incidents: null, sample: [], problems: error.problems };
  }
}
