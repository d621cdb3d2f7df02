import { createHash, randomBytes } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { link, open, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { OperatorError } from '../errors';
import { hasCode, tolerating } from '../postgres/errno';
import type { Header, Item } from './format';

/** Lines of the file, a batch at a time. */
type Batches = AsyncIterable<readonly (Header | Item)[]>;

/** Writes aside and moves into place, so that a file under the given name is always whole and on the disk. */
export async function writeBackup(file: string, batches: Batches, replace: boolean): Promise<void> {
  if (!replace && existsSync(file)) throw alreadyThere(file);
  const draft = `${file}.${randomBytes(4).toString('hex')}.partial`;
  const discard = (): void => rmSync(draft, { force: true });

  const handle = await open(draft, 'wx', 0o600);
  process.once('exit', discard);
  try {
    await pipeline(sealed(batches), createGzip(), (zipped) => writeFile(handle, zipped))
      .then(() => handle.sync())
      .finally(() => handle.close());
    await (replace ? rename(draft, file) : moveUnlessTaken(draft, file));
  } finally {
    discard();
    process.off('exit', discard);
  }
  await flushFolder(path.dirname(file));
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

/** A link, unlike a rename, fails where the name is taken. A memory stick may have no links. */
async function moveUnlessTaken(draft: string, file: string): Promise<void> {
  try {
    await link(draft, file);
  } catch (error) {
    if (hasCode(error, 'EEXIST') || existsSync(file)) throw alreadyThere(file);
    await rename(draft, file);
  }
}

/** Makes the new name outlast a power cut, on the systems that can. */
async function flushFolder(folder: string): Promise<void> {
  const flushing = open(folder).then((handle) => handle.sync().finally(() => handle.close()));
  await tolerating(['EACCES', 'EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP'], flushing);
}

function alreadyThere(file: string): OperatorError {
  return new OperatorError(`${file} is already there. Choose another name, or replace it with --force.`);
}
