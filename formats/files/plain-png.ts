import { crc32, deflateSync } from 'node:zlib';
import { PNG } from 'pdf-lib/cjs/utils/png';
import { chunksOf, INDEXED, type Chunk } from './png';

const RGB = 2;

function written(original: Buffer, chunks: readonly Chunk[]): Buffer {
  const framed = chunks.map(({ type, data }) => {
    const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(type, 'latin1'), data, Buffer.alloc(4)]);
    chunk.writeUInt32BE(data.length);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    return chunk;
  });
  return Buffer.concat([original.subarray(0, 8), ...framed]);
}

/** Rows of 8-bit RGB, each after a zero for "no filter", with white showing through what is transparent. */
function rowsOnWhite({ width, height, rgbChannel, alphaChannel }: PNG): Buffer {
  const rows = Buffer.alloc(height * (1 + 3 * width));
  rgbChannel.forEach((sample, at) => {
    const opacity = (alphaChannel?.[Math.floor(at / 3)] ?? 255) / 255;
    rows[at + 1 + Math.floor(at / (3 * width))] = Math.round(255 + (sample - 255) * opacity);
  });
  return rows;
}

/**
 * A PNG that pdfkit draws rightly. It garbles transparency that is not a channel of its own, interlaced pixels of less
 * than a byte, and true colour that comes with a palette; so those are decoded here, and the rest pass unchanged.
 */
export function plainPng(bytes: Buffer): Buffer {
  const chunks = [...chunksOf(bytes)].filter(({ type }) => /^(IHDR|PLTE|tRNS|IDAT|IEND)$/.test(type));
  const find = (wanted: string): Buffer | undefined => chunks.find(({ type }) => type === wanted)?.data;
  const header = find('IHDR') ?? Buffer.alloc(0);
  const [depth = 8, colourType, , , interlaced] = header.subarray(8);
  if (!find('tRNS') && !(interlaced && depth < 8) && !(find('PLTE') && colourType !== INDEXED)) return bytes;

  // A copy, because the decoder reads a buffer from its very start.
  const image = PNG.load(new Uint8Array(written(bytes, chunks)));
  return written(bytes, [
    { type: 'IHDR', data: Buffer.from([...header.subarray(0, 8), 8, RGB, 0, 0, 0]) },
    { type: 'IDAT', data: deflateSync(rowsOnWhite(image)) },
    { type: 'IEND', data: Buffer.alloc(0) },
  ]);
}
