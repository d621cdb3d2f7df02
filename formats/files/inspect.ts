import type { ErrorCode } from '../../core/errors';
import type { MediaType } from '../../domain/vocabulary/attachments';
import { BadFile, FileTooLarge } from '../tables/problems';
import { isJson, readGeoJson } from './geojson';
import { checkJpeg, isJpeg } from './jpeg';
import { checkPng, isPng } from './png';

export interface Inspection {
  readonly mediaType: MediaType;
  readonly pages: number;
}

/** Readers allow this much before a PDF's first line. */
const PDF_LEAD = 1024;

/** Tells what a file is by its content, whatever it is called. Throws BadFile for one that would not print. */
export async function inspect(bytes: Buffer): Promise<Inspection> {
  if (isPng(bytes)) {
    checkPng(bytes);
    return { mediaType: 'image/png', pages: 1 };
  }
  if (isJpeg(bytes)) {
    checkJpeg(bytes);
    return { mediaType: 'image/jpeg', pages: 1 };
  }
  if (isJson(bytes)) {
    readGeoJson(bytes);
    return { mediaType: 'application/geo+json', pages: 1 };
  }
  if (bytes.subarray(0, PDF_LEAD).includes('%PDF-')) {
    const { checkPdf } = await import('./pdf.js');
    return { mediaType: 'application/pdf', pages: await checkPdf(bytes) };
  }
  throw BadFile.because('This is not a PNG, a JPEG, a PDF or GeoJSON, which begins with {. Save it as one of those.');
}

export type Verdict = Inspection | { readonly code: ErrorCode; readonly message: string };

/** The same for a thread, whose answer must be plain data. */
export async function verdictOn(bytes: Uint8Array): Promise<Verdict> {
  try {
    return await inspect(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  } catch (error) {
    if (!(error instanceof BadFile)) throw error;
    const message = error.problems.map(({ cause }) => cause).join(' ');
    return { code: error instanceof FileTooLarge ? 'LIMIT_EXCEEDED' : 'BAD_USER_INPUT', message };
  }
}
