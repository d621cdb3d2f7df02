/** An upload is opened by a thread with little memory and time, so that no file can stall the hub or bring it down. */
import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { BUILT } from '../../../core/built';
import { SECOND } from '../../../core/clock';
import { Refusal, type ErrorCode } from '../../../core/errors';
import type { Inspection } from '../../../formats/files/inspect';

const THREAD = path.join(BUILT, 'subgraphs/planning/attachments/inspector-thread.js');

/** Less than the gateway waits for a mutation. */
const TIME_LIMIT = 20 * SECOND;
const HEAP_MEGABYTES = 384;

export type Verdict = Inspection | { readonly code: ErrorCode; readonly message: string };

export async function inspectApart(bytes: Buffer): Promise<Inspection> {
  // pdf-lib writes what it cannot parse to the console, which is the hub's log.
  const muted = { stdout: true, stderr: true };
  const resourceLimits = { maxOldGenerationSizeMb: HEAP_MEGABYTES };
  const thread = new Worker(THREAD, { workerData: bytes, resourceLimits, ...muted });
  try {
    const [verdict] = (await once(thread, 'message', { signal: AbortSignal.timeout(TIME_LIMIT) })) as [Verdict];
    if ('code' in verdict) throw new Refusal(verdict.code, verdict.message);
    return verdict;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_WORKER_OUT_OF_MEMORY' && code !== 'ABORT_ERR') throw error;
    throw new Refusal('LIMIT_EXCEEDED', 'The file takes too much time or memory to open. Simplify it, or split it.');
  } finally {
    await thread.terminate();
  }
}
