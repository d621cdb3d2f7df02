/** The program of the thread that `readWithoutStalling` starts. It reads one file and answers once. */
import { parentPort, workerData } from 'node:worker_threads';
import { batchesOf } from '../../core/collections';
import { readImport } from '../../formats/imports';
import { BadFile } from '../../formats/tables/problems';
import type { ReaderAnswer, ReaderTask } from './reader';

const PAGE_SIZE = 1000;

async function read({ base64, maxUnpackedBytes }: ReaderTask): Promise<ReaderAnswer> {
  try {
    const { kind, records } = await readImport(Buffer.from(base64, 'base64'), { maxUnpackedBytes });
    return { kind, pages: batchesOf<object>(records, PAGE_SIZE).map((page) => JSON.stringify(page)) };
  } catch (error) {
    if (error instanceof BadFile) return { problems: error.problems };
    throw error;
  }
}

// Any other failure ends the thread, and reaches its parent as an `error` event.
void read(workerData as ReaderTask).then((answer) => parentPort?.postMessage(answer));
