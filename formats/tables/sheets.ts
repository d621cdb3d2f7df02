import type { Cell, Sheet } from './cells';
import { readCsv } from './csv';
import { BadFile } from './problems';
import { readXlsx } from './xlsx';

export interface ReadLimits {
  /** The most that a workbook may unpack to. 500 MB unless given. */
  maxUnpackedBytes?: number;
}

const DEFAULT_MAX_UNPACKED_BYTES = 500 * 1024 * 1024;

const ZIP_SIGNATURE = 'PK\x03\x04';

/** What people take for a table, by its first bytes. */
const MISTAKEN_FILES = [
  { start: /^\xd0\xcf.\xe0\xa1\xb1/, what: 'an old .xls workbook, or one with a password' },
  { start: /^%PDF-/, what: 'a PDF' },
  { start: /^(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml)/i, what: 'a web page or XML' },
];

/** The sheets of a CSV file or an XLSX workbook. Which it is shows in its content, whatever its name. */
export async function readSheets(
  content: Uint8Array,
  isHeading: (cell: Cell) => boolean,
  { maxUnpackedBytes = DEFAULT_MAX_UNPACKED_BYTES }: ReadLimits = {},
): Promise<Sheet[]> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const opening = bytes.toString('latin1', 0, 64);
  const mistaken = MISTAKEN_FILES.find(({ start }) => start.test(opening));
  if (mistaken) throw BadFile.because(`This is ${mistaken.what}. Save the table as plain XLSX or CSV.`);
  return opening.startsWith(ZIP_SIGNATURE) ? readXlsx(bytes, maxUnpackedBytes) : [readCsv(bytes, isHeading)];
}
