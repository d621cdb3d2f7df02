import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { writeAtomically } from '../atomic-file';
import type { Header, Item } from './format';

/** Lines of the file, a batch at a time. */
type Batches = AsyncIterable<readonly (Header | Item)[]>;

async function* zipped(batches: Batches): AsyncGenerator<Buffer> {
  const gzip = createGzip();
  // A failure destroys the stream, and so reaches whoever reads it.
  const feeding = pipeline(sealed(batches), gzip).catch(() => undefined);
  try {
    yield* gzip;
  } finally {
    // The batches come from a transaction, which must not end while they are being read.
    await feeding;
  }
}

export function writeBackup(file: string, batches: Batches, replace: boolean): Promise<void> {
  return writeAtomically(file, zipped(batches), replace);
}

async function* sealed(batches: Batches): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const batch of batches) {
    const text = batch.map((line) => `${JSON.stringify(line)}\n`).join('');
    hash.update(text);
    yield text;
  }
  yield `${JSON.stringify({ sha256: hash.digest('hex') })}\n`;
}
