/** PNG, as ISO/IEC 15948 lays it out. A printer passes the pixels on unread, so their faults must be found here. */
import { crc32, inflateSync } from 'node:zlib';
import { BadFile } from '../tables/problems';
import { limitPixels } from './pixels';

const SIGNATURE = '89504e470d0a1a0a';

/** One with transparency is unpacked whole for printing. An A2 sheet at 300 dpi has 35. */
const MOST_MEGAPIXELS = 36;

export const INDEXED = 3;
const LAST_FILTER = 4;

/** For each colour type, the samples in a pixel and the bits that a sample may have. */
const COLOUR_TYPES: Partial<Record<number, { samples: number; depths: number[] }>> = {
  0: { samples: 1, depths: [1, 2, 4, 8, 16] },
  2: { samples: 3, depths: [8, 16] },
  3: { samples: 1, depths: [1, 2, 4, 8] },
  4: { samples: 2, depths: [8, 16] },
  6: { samples: 4, depths: [8, 16] },
};

/** Each pass over the image: its first column and row, then its steps across and down. */
const ONE_PASS = [[0, 0, 1, 1]] as const;
// prettier-ignore
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]] as const;

const damaged = (how: string): BadFile => BadFile.because(`This PNG is damaged: ${how}. Save or copy it again.`);

export function isPng(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 8) === SIGNATURE;
}

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

export function* chunksOf(bytes: Buffer): Generator<Chunk> {
  for (let at = 8, type = ''; type !== 'IEND';) {
    const end = at + 12 > bytes.length ? Infinity : at + 8 + bytes.readUInt32BE(at);
    if (end + 4 > bytes.length) throw damaged('it is cut short');
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) throw damaged('a checksum does not match');
    type = bytes.toString('latin1', at + 4, at + 8);
    yield { type, data: bytes.subarray(at + 8, end) };
    at = end + 4;
  }
}

/** How many rows each pass has, and the bytes in one, with the byte that names its filter. */
function passesOf(header: Buffer): { rows: number; length: number }[] {
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  const [depth = 0, colourType = 0, compression, filtering, interlacing = 0] = header.subarray(8);
  const colour = COLOUR_TYPES[colourType];
  if (!width || !height || !colour?.depths.includes(depth) || compression || filtering || interlacing > 1) {
    throw damaged('its header makes no sense');
  }
  limitPixels(width, height, depth === 16 ? MOST_MEGAPIXELS / 2 : MOST_MEGAPIXELS);
  return (interlacing ? ADAM7 : ONE_PASS).map(([left, top, across, down]) => {
    const columns = Math.ceil((width - left) / across);
    const rows = columns > 0 ? Math.ceil((height - top) / down) : 0;
    return { rows, length: 1 + Math.ceil((columns * colour.samples * depth) / 8) };
  });
}

function unpack(packed: Buffer, size: number): Buffer | undefined {
  try {
    return inflateSync(packed, { maxOutputLength: size });
  } catch {
    return undefined;
  }
}

export function checkPng(bytes: Buffer): void {
  const chunks = [...chunksOf(bytes)];
  const all = (wanted: string): Buffer[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const [header, ...more] = all('IHDR');
  if (header?.length !== 13 || more.length > 0) throw damaged('its header makes no sense');
  const passes = passesOf(header);
  const palette = all('PLTE').at(-1)?.length ?? 0;
  if (palette % 3 || palette > 768 || (header[9] === INDEXED && !palette)) throw damaged('its palette is not whole');

  const size = passes.reduce((sum, { rows, length }) => sum + rows * length, 0);
  const pixels = unpack(Buffer.concat(all('IDAT')), size);
  if (pixels?.length !== size) throw damaged('its pixels do not match its size');
  let at = 0;
  for (const { rows, length } of passes) {
    for (let row = 0; row < rows; row++, at += length) {
      if (pixels.readUInt8(at) > LAST_FILTER) throw damaged('its pixels cannot be read');
    }
  }
}
