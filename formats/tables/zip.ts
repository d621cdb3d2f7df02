import { promisify } from 'node:util';
import { inflateRaw } from 'node:zlib';

/** One file of a ZIP archive, still packed. Offsets below are those of PKWARE's APPNOTE.TXT, section 4.3. */
export interface ZipEntry {
  name: string;
  /** What the archive claims that it unpacks to. */
  size: number;
  deflated: boolean;
  packed: Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_FIELD = 0x0001;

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
      deflated: zip.readUInt16LE(at + 10) !== 0,
      packed: zip.subarray(start, start + packedSize),
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Throws as soon as the entry proves larger than it claimed, so that a false claim cannot exhaust memory. */
export async function unpack({ size, deflated, packed }: ZipEntry): Promise<Buffer> {
  const isPlain = !deflated || packed.length === 0;
  const content = isPlain ? packed : await promisify(inflateRaw)(packed, { maxOutputLength: Math.max(size, 1) });
  if (content.length !== size) throw new RangeError('An entry is not of the size that the archive gives.');
  return content;
}

function directoryOf(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  const isZip64 = zip.readUInt32LE(end - 20) === ZIP64_LOCATOR;
  const directoryEnd = isZip64 ? Number(zip.readBigUInt64LE(end - 12)) : end;
  const field = (narrow: number, wide: number): number => {
    const value = zip.readUInt32LE(end + narrow);
    if (!isZip64) return value;
    const wideValue = Number(zip.readBigUInt64LE(directoryEnd + wide));
    return value === SEE_ZIP64 || value === wideValue ? wideValue : NaN;
  };
  const start = field(16, 48);
  // Where these disagree, another reader might find another directory than the one that was checked.
  if (start + field(12, 40) !== directoryEnd) throw new RangeError('The directory is not where the archive says.');
  return start;
}

function zip64Numbers(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== ZIP64_FIELD) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}
