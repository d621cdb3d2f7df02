import { createReadStream } from 'node:fs';
import { rename, stat } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { ignoringErrors } from '../errno';
import { OperatorError } from '../errors';

const ROTATE_AT_BYTES = 1024 * 1024;
const TAIL_BYTES = 4096;
const TAIL_LINES = 10;

/** Sets a large log aside, in the place of the one before. Call it while nothing writes to the log. */
export async function rotateLog(log: string): Promise<void> {
  if ((await sizeOf(log)) > ROTATE_AT_BYTES) await rename(log, `${log}.old`);
}

/** A failure of PostgreSQL's, in its own last words. */
export async function failureFromLog(what: string, log: string): Promise<OperatorError> {
  const start = Math.max(0, (await sizeOf(log)) - TAIL_BYTES);
  const lines = (await text(createReadStream(log, { start }))).split('\n').filter((line) => line.trim() !== '');
  const tail = lines.slice(-TAIL_LINES).map((line) => `  ${line}`);
  return new OperatorError(
    [
      `${what} ${log} ends:`,
      ...tail,
      'Mend what it names and start the hub again, or set DATABASE_URL to use another PostgreSQL.',
    ].join('\n'),
  );
}

async function sizeOf(log: string): Promise<number> {
  return (await ignoringErrors(['ENOENT'], stat(log)))?.size ?? 0;
}
