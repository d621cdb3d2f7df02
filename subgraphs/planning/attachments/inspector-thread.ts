import { parentPort, workerData } from 'node:worker_threads';
import { inspect } from '../../../formats/files/inspect';
import { BadFile, FileTooLarge } from '../../../formats/tables/problems';
import type { Verdict } from './inspector';

async function judge({ buffer, byteOffset, byteLength }: Uint8Array): Promise<Verdict> {
  try {
    return await inspect(Buffer.from(buffer, byteOffset, byteLength));
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const message = error.problems.map(({ cause }) => cause).join(' ');
    return { code: error instanceof FileTooLarge ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT', message };
  }
}

void judge(workerData as Uint8Array).then((verdict) => parentPort?.postMessage(verdict));
