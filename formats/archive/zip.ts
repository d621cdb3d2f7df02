/**
 * Writes a zip (PKWARE's APPNOTE 6.3) as its files arrive. The libraries at hand either pack on the calling thread or
 * stop at 4 GB, which an incident's photographs can pass. The directory comes last, so a zip cut short does not open.
 */
import { pipeline, Readable } from 'node:stream';
import { crc32, createDeflateRaw } from 'node:zlib';

export interface ZipEntry {
  readonly path: string;
  readonly content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
  /** It would get no smaller, so no time is spent on it. */
  readonly packed?: boolean;
}

const SIGNATURE = {
  file: 0x04034b50,
  sizes: 0x08074b50,
  listing: 0x02014b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
  end: 0x06054b50,
} as const;

/** The sizes follow the content; the name is in UTF-8. */
const FLAGS = 0x0808;
const DEFLATED = 8;
const VERSION = { plain: 20, zip64: 45 } as const;

/** Made on Unix, as an ordinary file that all may read. Without it, `unzip` takes names for DOS's. */
const UNIX = 3 << 8;
const FILE_MODE = 0o100644 * 2 ** 16;

/** In a field, these say that the true value is in a ZIP64 record. */
const [FULL_16, FULL_32] = [0xffff, 0xffffffff];

const END_LENGTH = 22;

function littleEndian(length: number, values: number[]): Buffer {
  const fields = values.map((value) => {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(value));
    return bytes.subarray(0, length);
  });
  return Buffer.concat(fields);
}
const u16 = (...values: number[]): Buffer => littleEndian(2, values);
const u32 = (...values: number[]): Buffer => littleEndian(4, values);
const u64 = (...values: number[]): Buffer => littleEndian(8, values);

/** A zip's times name no zone. These are UTC. */
function dosTime(at: Date): Buffer {
  return u16(
    (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1),
    ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate(),
  );
}

/** Yields one file, and returns its line in the directory and its length. */
async function* fileOf(entry: ZipEntry, offset: number, at: Date): AsyncGenerator<Buffer, [Buffer, number]> {
  const name = Buffer.from(entry.path);
  const isFar = offset >= FULL_32;
  const version = isFar ? VERSION.zip64 : VERSION.plain;
  const heading = Buffer.concat([u16(version, FLAGS, DEFLATED), dosTime(at)]);
  const header = Buffer.concat([u32(SIGNATURE.file), heading, u32(0, 0, 0), u16(name.length, 0), name]);
  yield header;

  let [checksum, packedSize, size] = [0, 0, 0];
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const chunk of entry.content) {
      [checksum, size] = [crc32(chunk, checksum), size + chunk.length];
      yield chunk;
    }
  }
  const deflater = createDeflateRaw({ level: entry.packed ? 0 : 6, chunkSize: 256 * 1024 });
  // A failure destroys the deflater, and so is thrown by the loop.
  for await (const chunk of pipeline(Readable.from(measured()), deflater, () => undefined) as AsyncIterable<Buffer>) {
    packedSize += chunk.length;
    yield chunk;
  }
  if (Math.max(size, packedSize) >= FULL_32) throw new Error(`${entry.path} is over 4 GB.`);
  const sizes = u32(checksum, packedSize, size);
  const trailer = Buffer.concat([u32(SIGNATURE.sizes), sizes]);
  yield trailer;

  const extra = isFar ? Buffer.concat([u16(1, 8), u64(offset)]) : Buffer.alloc(0);
  const place = [u16(name.length, extra.length, 0, 0, 0), u32(FILE_MODE, Math.min(offset, FULL_32))];
  const listing = Buffer.concat([u32(SIGNATURE.listing), u16(UNIX | version), heading, sizes, ...place, name, extra]);
  return [listing, header.length + packedSize + trailer.length];
}

function endOf(files: number, length: number, offset: number): Buffer {
  const count = Math.min(files, FULL_16);
  const end = [u32(SIGNATURE.end), u16(0, 0, count, count), u32(length, Math.min(offset, FULL_32)), u16(0)];
  if (files < FULL_16 && offset < FULL_32) return Buffer.concat(end);
  const record = Buffer.concat([u16(VERSION.zip64, VERSION.zip64), u32(0, 0), u64(files, files, length, offset)]);
  const locator = [u32(SIGNATURE.locator64, 0), u64(offset + length), u32(1)];
  return Buffer.concat([u32(SIGNATURE.end64), u64(record.length), record, ...locator, ...end]);
}

/** Each entry is asked for only once the one before has been taken. */
export async function* zip(entries: AsyncIterable<ZipEntry>, at: Date): AsyncGenerator<Buffer> {
  const listings: Buffer[] = [];
  let offset = 0;
  for await (const entry of entries) {
    const [listing, length] = yield* fileOf(entry, offset, at);
    listings.push(listing);
    offset += length;
  }
  const directory = Buffer.concat(listings);
  yield Buffer.concat([directory, endOf(listings.length, directory.length, offset)]);
}

/** Passes on a zip that `zip` wrote, and fails if it ends early. Not every proxy passes on a broken connection. */
export async function* wholeZip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let tail = Buffer.alloc(0);
  for await (const chunk of chunks) {
    tail = Buffer.concat([tail, chunk.subarray(-END_LENGTH)]).subarray(-END_LENGTH);
    yield chunk;
  }
  if (tail.length < END_LENGTH || tail.readUInt32LE() !== SIGNATURE.end) throw new Error('it ended early');
}
