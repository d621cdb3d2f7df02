import { promisify } from 'node:util';
import { crc32, inflateRaw } from 'node:zlib';

/** One file of a ZIP archive, still packed. Offsets below are those of PKWARE's APPNOTE.TXT, section 4.3. */
export interface ZipEntry {
  name: string;
  /** What the archive claims that it unpacks to. */
  size: number;
  checksum: number;
  method: number;
  packed: Buffer;
}

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const ZIP64_FIELD = 0x0001;
const STORED = 0;

/** Stands for a number that is kept, in 64 bits, elsewhere. */
const SEE_ZIP64 = 0xffffffff;

/** Lists an archive without unpacking any of it. Throws if it is damaged. */
export function listZip(zip: Buffer): ZipEntry[] {
  const entries: ZipEntry[] = [];
  let at = directoryOf(zip);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const wide = zip64Numbers(zip.subarray(nameEnd, extraEnd));
    const widen = (value: number): number => (value === SEE_ZIP64 ? (wide.shift() ?? value) : value);

    const size = widen(zip.readUInt32LE(at + 24));
    const packedSize = widen(zip.readUInt32LE(at + 20));
    const header = widen(zip.readUInt32LE(at + 42));
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    entries.push({
      name: zip.toString('utf8', at + 46, nameEnd),
      size,
      checksum: zip.readUInt32LE(at + 16),
      method: zip.readUInt16LE(at + 10),
      packed: zip.subarray(start, start + packedSize),
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Throws as soon as the entry proves larger than it claimed, so that a false claim cannot exhaust memory. */
export async function unpack({ size, checksum, method, packed }: ZipEntry): Promise<Buffer> {
  const content = method === STORED ? packed : await promisify(inflateRaw)(packed, { maxOutputLength: size + 1 });
  if (content.length !== size || crc32(content) !== checksum) throw new RangeError('An entry is damaged.');
  return content;
}

/** An archive of just these entries. */
export function joinZip(entries: readonly ZipEntry[]): Buffer {
  const files: Buffer[] = [];
  const listings: Buffer[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = Buffer.from(entry.name);
    const header = headerOf(entry, name);
    const listing = Buffer.alloc(46);
    listing.writeUInt32LE(DIRECTORY_ENTRY, 0);
    header.copy(listing, 6, 4);
    listing.writeUInt32LE(offset, 42);
    files.push(header, name, entry.packed);
    listings.push(listing, name);
    offset += header.length + name.length + entry.packed.length;
  }
  const directory = Buffer.concat(listings);
  const end = Buffer.concat([END_OF_DIRECTORY], 22);
  end.writeUInt16LE(entries.length, 8);
  end.writeUInt16LE(entries.length, 10);
  end.writeUInt32LE(directory.length, 12);
  end.writeUInt32LE(offset, 16);
  return Buffer.concat([...files, directory, end]);
}

function headerOf({ size, checksum, method, packed }: ZipEntry, name: Buffer): Buffer {
  const header = Buffer.alloc(30);
  header.writeUInt32LE(LOCAL_HEADER, 0);
  header.writeUInt16LE(method, 8);
  header.writeUInt32LE(checksum, 14);
  header.writeUInt32LE(packed.length, 18);
  header.writeUInt32LE(size, 22);
  header.writeUInt16LE(name.length, 26);
  return header;
}

function directoryOf(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new RangeError('The archive has no directory.');
  const start = zip.readUInt32LE(end + 16);
  if (start !== SEE_ZIP64) return start;
  const zip64End = Number(zip.readBigUInt64LE(end - 12));
  return Number(zip.readBigUInt64LE(zip64End + 48));
}

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}
