import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { hasCode } from '../errno';
import { messageOf, OperatorError } from '../errors';
import { checksum, FORMAT_VERSION, header, item, signature, type Header, type Item } from './format';

const NEWLINE = 0x0a;
/** So that some other large archive is refused at once, rather than gathered in memory as one line. */
const LONGEST_HEADER = 1024 * 1024;

const UNREADABLE = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'EIO'];

const FOREIGN = 'is not a macs-hub backup. Name a file that "macs backup" wrote';
const CUT_OFF = 'is cut off before its end. Copy it again, or use another backup';
const DAMAGED = 'is damaged. Copy it again, or use another backup';

function refusal(file: string, why: string): OperatorError {
  return new OperatorError(`${file} ${why}. Nothing was restored.`);
}

/** Reads a file to its end, and returns its header if it is whole and this release can restore it. */
export async function checkBackup(file: string, knownMigrations: readonly string[]): Promise<Header> {
  const lines = readBackup(file, knownMigrations);
  const first = (await lines.next()).value as Header;
  while (!(await lines.next()).done);
  return first;
}

/** The header, then each item. What has been read may be trusted only once this has ended without an error. */
export async function* readBackup(file: string, knownMigrations: readonly string[]): AsyncGenerator<Header | Item> {
  const hash = createHash('sha256');
  let stage: 'header' | 'items' | 'end' = 'header';
  try {
    if (!(await stat(file)).isFile()) throw refusal(file, FOREIGN);
    for await (const line of linesOf(file)) {
      const value: unknown = JSON.parse(line.toString());
      if (stage === 'end') throw refusal(file, DAMAGED);
      if (stage === 'header') {
        yield acceptHeader(file, value, knownMigrations);
        stage = 'items';
      } else if (Array.isArray(value) || !checksum.safeParse(value).success) {
        yield item.parse(value);
      } else {
        if (checksum.parse(value).sha256 !== hash.copy().digest('hex')) throw refusal(file, DAMAGED);
        stage = 'end';
      }
      hash.update(line);
    }
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    if (hasCode(error, ...UNREADABLE)) throw refusal(file, `could not be read: ${messageOf(error)}`);
    if (hasCode(error, 'Z_BUF_ERROR')) throw refusal(file, CUT_OFF);
    const unzipping = hasCode(error, 'Z_DATA_ERROR') && messageOf(error) !== 'incorrect header check';
    throw refusal(file, stage === 'header' && !unzipping ? FOREIGN : DAMAGED);
  }
  if (stage !== 'end') throw refusal(file, stage === 'header' ? FOREIGN : CUT_OFF);
}

function acceptHeader(file: string, value: unknown, knownMigrations: readonly string[]): Header {
  const { version } = signature.parse(value);
  if (version > FORMAT_VERSION) {
    throw refusal(file, `is in format ${version}, and this macs-hub reads up to ${FORMAT_VERSION}. Upgrade macs-hub`);
  }
  const accepted = header.parse(value);
  const unknown = accepted.migrations.filter((name) => !knownMigrations.includes(name));
  if (unknown.length > 0) {
    throw refusal(file, `is from a newer macs-hub: it has the migration ${unknown.join(', ')}. Upgrade macs-hub`);
  }
  return accepted;
}

/** Each line with its newline. Bytes are split, not text: the checksum is of bytes, and a row may hold U+2028. */
async function* linesOf(file: string): AsyncGenerator<Buffer> {
  // An error in either stream ends the loop below, so the callback has nothing to do.
  const unzipped: AsyncIterable<Buffer> = pipeline(createReadStream(file), createGunzip(), () => undefined);
  let parts: Buffer[] = [];
  let allowance = LONGEST_HEADER;
  for await (const chunk of unzipped) {
    let start = 0;
    for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
      yield Buffer.concat([...parts, chunk.subarray(start, end)]);
      parts = [];
      allowance = Infinity;
    }
    if (start < chunk.length) parts.push(chunk.subarray(start));
    if ((allowance -= chunk.length) < 0) throw refusal(file, FOREIGN);
  }
  if (parts.length > 0) yield Buffer.concat(parts);
}
