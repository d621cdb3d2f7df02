/** A large file takes seconds to read. On the main thread, that would stall subscribers and let queue locks lapse. */
import { once } from 'node:events';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { ReportRecord } from '../../formats/reports/record';
import { BadFile, type Problem } from '../../formats/tables/problems';

/** A thread runs only built code, even where this file is run from its source, as under Jest. */
const BUILT = __filename.endsWith('.ts') ? path.join(__dirname, '../../dist/workers/imports') : __dirname;
const THREAD = path.join(BUILT, 'reader-thread.js');

export interface ReaderTask {
  readonly base64: string;
  readonly maxUnpackedBytes: number;
}

/** Each page is some records as JSON, so that the main thread can take them in a page at a time. */
export type ReaderAnswer = { readonly pages: string[] } | { readonly problems: Problem[] };

async function answerTo(task: ReaderTask, signal: AbortSignal): Promise<ReaderAnswer> {
  const thread = new Worker(THREAD, { workerData: task });
  try {
    const [answer] = (await once(thread, 'message', { signal })) as [ReaderAnswer];
    return answer;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw BadFile.because('The file is too large for this hub’s memory. Split it into smaller files.');
  } finally {
    await thread.terminate();
  }
}

/** `readReports`, on a thread of its own, which ends when the signal aborts. */
export async function readInThread(task: ReaderTask, signal: AbortSignal): Promise<ReportRecord[]> {
  const answer = await answerTo(task, signal);
  if ('problems' in answer) throw new BadFile(answer.problems);
  const records: ReportRecord[] = [];
  for (const page of answer.pages) {
    records.push(...(JSON.parse(page) as ReportRecord[]));
    await nextTurn();
  }
  return records;
}
