import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { BadFile } from './problems';

/** Byte-order marks in hex. UTF-32's comes first, because it begins with UTF-16's. */
const MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** What Excel saves in on an Indonesian or American Windows. */
const WESTERN = 'windows-1252';

const SAMPLE_SIZE = 4096;

/** Of chardet's 100. Below this it has seen too little to tell one script's code page from another's. */
const CONFIDENT = 50;

// These patterns run over bytes, each held as the Latin-1 character of the same number.
const UTF8_SEQUENCES = /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}))/;
const HIGH_BYTES = /[\x80-\x9f\xa1-\xff]+/g;
const WORDS = /[\x40-\xff]+/g;

/** The text of a file in whatever encoding it was saved. Refuses what is not text. */
export function decodeText(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return assertText(iconv.decode(bytes, wide));
  if (isUtf8(bytes)) return assertText(iconv.decode(bytes, 'utf-8'));
  const raw = assertText(bytes.toString('latin1'));
  return decodeMixed(raw) ?? iconv.decode(bytes, codePageOf(raw));
}

function wideEncodingOf(bytes: Buffer): iconv.Encoding | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];

  // Without a mark, UTF-16 shows in the zero that is half of every Latin letter.
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  const isZeroAt = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && byte === 0).length > sample.length / 3;
  if (isZeroAt(0) === isZeroAt(1)) return undefined;
  return isZeroAt(1) ? 'utf-16le' : 'utf-16be';
}

function assertText(text: string): string {
  // NULs are no sign of a binary file: fixed-width exports pad with them.
  const sample = text.slice(0, SAMPLE_SIZE).replaceAll('\0', '');
  const controls = sample.match(/[^\s -~\x80-\uffff]/g) ?? [];
  if (controls.length > sample.length / 20) throw BadFile.because('This is neither CSV text nor an XLSX workbook.');
  return text;
}

/** UTF-8 into which an editor has put a few Western bytes. Null if it is not mostly UTF-8. */
function decodeMixed(raw: string): string | null {
  // Splitting on a captured pattern leaves the matches at the odd places.
  const pieces = raw.split(UTF8_SEQUENCES);
  const strays = pieces.flatMap((piece, index) => (index % 2 === 0 ? (piece.match(/[\x80-\xff]/g) ?? []) : []));
  const sequences = (pieces.length - 1) / 2;
  if (sequences < strays.length) return null;
  const text = pieces.map((piece, index) => iconv.decode(Buffer.from(piece, 'latin1'), index % 2 ? 'utf-8' : WESTERN));
  return text.join('');
}

function codePageOf(raw: string): iconv.Encoding {
  // Western text has an accent or a bullet here and there; other scripts fill whole words with high bytes.
  const runs = raw.match(HIGH_BYTES) ?? [];
  const inWords = runs.filter((run) => run.length > 3).join('').length;
  if (inWords <= runs.join('').length / 2) return WESTERN;

  // A table is mostly digits and Latin headings, which would drown the few words that tell.
  const words = (raw.match(WORDS) ?? []).filter((word) => /[\x80-\xff]/.test(word));
  const [best, next] = analyse(Buffer.from(words.join(' ').slice(0, SAMPLE_SIZE), 'latin1'));
  const isClear = best && best.confidence >= CONFIDENT && best.confidence > (next?.confidence ?? 0);
  if (isClear && iconv.encodingExists(best.name)) return best.name;

  const line = raw.slice(0, raw.search(HIGH_BYTES)).split(/\r\n?|\n/).length;
  throw BadFile.because(`Line ${line} has letters in an encoding that cannot be told. Save the file as CSV UTF-8.`);
}
