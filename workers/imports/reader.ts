/** A large file takes seconds to read. On the main thread, that would stall subscribers and let queue locks lapse. */
import { once } from 'node:events';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { BUILT } from '../../core/built';
import { readImport, type Contents } from '../../formats/imports';
import { BadFile, type Problem } from '../../formats/tables/problems';

/** A thread runs only built code. */
const THREAD = path.join(BUILT, 'workers/imports/reader-thread.js');

/** Text this short, in base64, is read in far less time than a thread takes to start. */
const SHORT_TEXT = 50_000;

/** How a workbook begins, in base64. Even a small one can unpack to a great deal. */
const ZIP_MARK = 'UEs';

export interface ReaderTask {
  readonly base64: string;
  readonly maxUnpackedBytes: number;
}

/** Each page is some records as JSON, so that the main thread can take them in a page at a time. */
export type ReaderAnswer =
  { readonly kind: Contents['kind']; readonly pages: string[] } | { readonly problems: Problem[] };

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

/** `readImport` without a long pause: all but short text is read by a thread, which ends when the signal aborts. */
export async function readInThread(task: ReaderTask, signal: AbortSignal): Promise<Contents> {
  const { base64, maxUnpackedBytes } = task;
  if (base64.length <= SHORT_TEXT && !base64.startsWith(ZIP_MARK)) {
    return readImport(Buffer.from(base64, 'base64'), { maxUnpackedBytes });
  }
  const answer = await answerTo(task, signal);
  if ('problems' in answer) throw new BadFile(answer.problems);
  const records: object[] = [];
  for (const page of answer.pages) {
    records.push(...(JSON.parse(page) as object[]));
    await nextTurn();
  }
  return { kind: answer.kind, records } as Contents;
}
