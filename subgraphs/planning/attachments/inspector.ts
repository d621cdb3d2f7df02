import { codeOf, Refusal } from '../../../core/errors';
import type { Threads } from '../../../core/threads/threads';
import type { Inspection, Verdict } from '../../../formats/files/inspect';

/** An upload is opened by a thread, whose memory and time are limited, so that no file can stall the hub. */
export async function inspectApart(threads: Threads, bytes: Buffer): Promise<Inspection> {
  const task = { module: 'formats/files/inspect', name: 'verdictOn', argument: bytes };
  const verdict = await threads.run<Verdict>(task).catch((error: unknown) => {
    if (codeOf(error) !== 'LIMIT_EXCEEDED') throw error;
    throw new Refusal('LIMIT_EXCEEDED', 'The file takes too much time or memory to open. Simplify it, or split it.');
  });
  if ('code' in verdict) throw new Refusal(verdict.code, verdict.message);
  return verdict;
}
