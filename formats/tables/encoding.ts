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

/** The languages that chardet knows and that are not written in Latin letters. */
const OTHER_SCRIPTS = ['ar', 'el', 'he', 'ja', 'ko', 'ru', 'th', 'zh'];

// These patterns run over bytes, each held as the Latin-1 character of the same number.
const HIGH_BYTES = /[\x80-\xff]+/g;
const WORDS = /[\x40-\xff]+/g;
const NOT_WESTERN = /[\x81\x83\x8d\x8f\x90\x9d]/;

/** The text of a file in whatever encoding it was saved. Refuses what is not text. */
export function decodeText(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return assertText(iconv.decode(bytes, wide));
  if (isUtf8(bytes)) return assertText(iconv.decode(bytes, 'utf-8'));
  return decodeLegacy(assertText(bytes.toString('latin1')));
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

function decodeLegacy(raw: string): string {
  const runs = raw.match(HIGH_BYTES) ?? [];
  const strays = runs.filter((run) => !isUtf8(bytesOf(run)));
  const foreign = strays.find(isOtherScript);
  if (foreign) return iconv.decode(bytesOf(raw), codePageOf(raw, raw.indexOf(foreign)));
  if (strays.length > runs.length / 2) return iconv.decode(bytesOf(raw), WESTERN);
  // UTF-8, into which an editor has put a few Western bytes.
  return raw.replace(HIGH_BYTES, (run) => iconv.decode(bytesOf(run), isUtf8(bytesOf(run)) ? 'utf-8' : WESTERN));
}

/** Western text has an accent or a bullet here and there; other scripts fill whole words with high bytes. */
function isOtherScript(run: string): boolean {
  return new Set(run).size > 3 || NOT_WESTERN.test(run);
}

function codePageOf(raw: string, firstLetter: number): iconv.Encoding {
  // Each telling word goes in once: a table's Latin text would drown them, and its repeats would feign certainty.
  const words = [...new Set(raw.match(WORDS))].filter((word) => /[\x80-\xff]/.test(word));
  const [best, next] = analyse(bytesOf(words.join(' ').slice(0, SAMPLE_SIZE)));
  const isClear = best && best.confidence >= CONFIDENT && best.confidence > (next?.confidence ?? 0);
  if (isClear && OTHER_SCRIPTS.includes(best.lang ?? '') && iconv.encodingExists(best.name)) return best.name;

  const line = raw.slice(0, firstLetter).split(/\r\n?|\n/).length;
  throw BadFile.because(`Line ${line} has letters in an encoding that cannot be told. Save the file as CSV UTF-8.`);
}

function bytesOf(raw: string): Buffer {
  return Buffer.from(raw, 'latin1');
}
