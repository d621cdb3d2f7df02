/** One turn at one feed. */
import { MINUTE } from '../../core/clock';
import type { IndexEntry } from '../../formats/alerts/index-feed';
import type { FeedMemory } from '../../formats/alerts/protocol';
import { readAlertDocument } from '../../formats/alerts/read';
import { asText, type AlertRecord } from '../../formats/alerts/record';
import { BadFile } from '../../formats/tables/problems';
import { addressWithin, download, DownloadError, type DownloadLimits } from './download';

/** A turn starts no more downloads than this, nor any after this long. The next turn carries on. */
const MOST_ENTRIES = 200;
const LONGEST_TURN = MINUTE;

export interface Polling extends DownloadLimits {
  readonly file: (records: readonly AlertRecord[]) => Promise<unknown>;
}

export interface Polled {
  readonly memory: FeedMemory;
  readonly problem: string | null;
}

/** What is the feed's fault, in words. Anything else is the hub's, and is thrown on. */
function faultIn(error: unknown): string {
  if (error instanceof BadFile) return asText(error.problems[0]?.cause ?? error.message);
  if (error instanceof DownloadError) return asText(error.message);
  throw error;
}

/** Each alert is filed as it comes, so that one which fails or stalls holds up no warning before it. */
async function fetchEntries(
  polling: Polling,
  base: URL,
  entries: readonly IndexEntry[],
): Promise<{ fetched: string[]; faults: string[] }> {
  const [fetched, faults, deadline] = [[] as string[], [] as string[], performance.now() + LONGEST_TURN];
  for (const { link, version } of entries.slice(0, MOST_ENTRIES)) {
    if (performance.now() > deadline) break;
    try {
      const found = await download(polling, addressWithin(polling, link, base));
      const { records = [], problems = [] } = found ? readAlertDocument(found.bytes) : {};
      await polling.file(records);
      if (problems.length > 0) throw new BadFile(problems);
      fetched.push(version);
    } catch (error) {
      faults.push(faultIn(error));
    }
  }
  return { fetched, faults };
}

async function read(polling: Polling, url: URL, memory: FeedMemory): Promise<Polled> {
  const found = await download(polling, url, memory);
  if (!found) return { memory, problem: null };
  const { records, problems, entries } = readAlertDocument(found.bytes);
  await polling.file(records);

  const [before, failedBefore] = [new Set(memory.done), new Set(memory.failed)];
  const owed = entries.filter(({ version }) => !before.has(version));
  // What failed before goes last, so that dead links cannot use up every turn.
  owed.sort((one, other) => Number(failedBefore.has(one.version)) - Number(failedBefore.has(other.version)));
  const { fetched, faults } = await fetchEntries(polling, found.url, owed);

  const versions = entries.map(({ version }) => version);
  const done = versions.filter((version) => before.has(version) || fetched.includes(version));
  const lacking = versions.length - done.length;
  if (lacking === 0 && problems.length === 0)
    return { memory: { done, failed: [], etag: found.etag, lastModified: found.lastModified }, problem: null };

  const tried = owed.slice(0, fetched.length + faults.length).map(({ version }) => version);
  const failed = versions.filter((version) => failedBefore.has(version) || tried.includes(version));
  const problem =
    lacking > 0
      ? `${lacking} of its ${versions.length} alerts could not be read yet. ${faults[0] ?? ''}`.trim()
      : `Not all of its alerts could be read. ${faultIn(new BadFile(problems))}`;
  // Without validators, the next turn reads the index again even if it has not changed.
  return { memory: { done, failed }, problem };
}

export function pollFeed(polling: Polling, url: string, memory: FeedMemory): Promise<Polled> {
  return read(polling, new URL(url), memory).catch((error: unknown) => ({ memory, problem: faultIn(error) }));
}
