import { randomBytes } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { link, open, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { hasCode, ignoringErrors } from './errno';
import { OperatorError } from './errors';

/** Writes aside and moves into place, so that a file under the given name is always whole and on the disk. */
export async function writeAtomically(
  file: string,
  content: AsyncIterable<Uint8Array>,
  replace: boolean,
): Promise<void> {
  if (!replace && existsSync(file)) throw fileExistsError(file);
  const draft = `${file}.${randomBytes(4).toString('hex')}.partial`;
  const discard = (): void => rmSync(draft, { force: true });

  const handle = await open(draft, 'wx', 0o600);
  process.once('exit', discard);
  try {
    await writeFile(handle, content)
      .then(() => handle.sync())
      .finally(() => handle.close());
    await (replace ? rename(draft, file) : moveUnlessTaken(draft, file));
  } finally {
    discard();
    process.off('exit', discard);
  }
  await flushFolder(path.dirname(file));
}

/** A link, unlike a rename, fails where the name is taken. A memory stick may have no links. */
async function moveUnlessTaken(draft: string, file: string): Promise<void> {
  try {
    await link(draft, file);
  } catch (error) {
    if (hasCode(error, 'EEXIST') || existsSync(file)) throw fileExistsError(file);
    await rename(draft, file);
  }
}

/** Makes the new name outlast a power cut, on the systems that can. */
async function flushFolder(folder: string): Promise<void> {
  const flushing = open(folder).then((handle) => handle.sync().finally(() => handle.close()));
  await ignoringErrors(['EACCES', 'EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP'], flushing);
}

export function fileExistsError(file: string): OperatorError {
  return new OperatorError(`${file} is already there. Choose another name, or replace it with --force.`);
}
