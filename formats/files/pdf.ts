import { PDFContext, PDFObjectCopier } from 'pdf-lib';
import DecodeStream from 'pdf-lib/cjs/core/streams/DecodeStream';
import { BadFile, FileTooLarge } from '../tables/problems';
import { inkPages } from './pdf-pages';

/** Of its pages' drawing and its structure. Pictures in it stay packed. */
const MOST_UNPACKED_BYTES = 256 * 1024 * 1024;

/** Readers look this far from the end for the mark that ends a PDF. */
const TAIL = 1024;

const damaged = (how: string): BadFile =>
  BadFile.because(`This PDF is damaged: ${how}. Save or print it again as a PDF.`);

/**
 * pdf-lib unpacks streams without limit, into buffers that a thread's memory limit does not count. All its decoders
 * grow through this one method, so the limit goes there, for as long as `work` takes.
 */
async function withinUnpackingLimit<T>(limit: number, work: () => Promise<T>): Promise<T> {
  const decoders = DecodeStream.prototype as unknown as {
    ensureBuffer: (this: { buffer: Uint8Array }, size: number) => Uint8Array;
  };
  const { ensureBuffer } = decoders;
  let unpacked = 0;
  const enforce = (): void => {
    if (unpacked <= limit) return;
    const cause = 'This PDF unpacks to more than can be printed. Split it, or save its pages as pictures.';
    throw new FileTooLarge([{ row: null, column: null, cause }]);
  };
  decoders.ensureBuffer = function (size) {
    const before = this.buffer.length;
    const buffer = ensureBuffer.call(this, size);
    unpacked += buffer.length - before;
    enforce();
    return buffer;
  };
  try {
    return await work();
  } finally {
    decoders.ensureBuffer = ensureBuffer;
    // Again, since the parser passes over an object that it could not read, whatever the reason.
    enforce();
  }
}

/** Does to a PDF what printing it in a plan will. */
async function rehearse(bytes: Buffer): Promise<number> {
  const pages = await inkPages(bytes);
  let copier: PDFObjectCopier | undefined;
  for (const { source, drawing } of pages) (copier ??= PDFObjectCopier.for(source, PDFContext.create())).copy(drawing);
  return pages.length;
}

/** Returns how many pages it has. A thread can check only one at a time. */
export async function checkPdf(bytes: Buffer, mostUnpacked = MOST_UNPACKED_BYTES): Promise<number> {
  const end = bytes.findLastIndex((byte) => byte !== 0);
  if (!bytes.includes('%%EOF', Math.max(0, end - TAIL))) throw damaged('it is cut short');
  try {
    return await withinUnpackingLimit(mostUnpacked, () => rehearse(bytes));
  } catch (error) {
    throw error instanceof BadFile ? error : damaged('its pages cannot be read');
  }
}
