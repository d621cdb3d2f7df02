/** JPEG, as ITU-T T.81 lays it out. Its structure is checked; the pixels go into a PDF as they are. */
import { BadFile } from '../tables/problems';
import { limitPixels } from './pixels';

/** A phone's largest photographs have 108. */
const MOST_MEGAPIXELS = 120;

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);

/** Baseline, extended and progressive: the frames that a PDF can hold. */
const PRINTABLE_FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc8, 0xc9, 0xca, 0xcb, 0xcc, 0xcd, 0xce, 0xcf];

const damaged = (how: string): BadFile => BadFile.because(`This JPEG is damaged: ${how}. Save or copy it again.`);
const unusual = (): BadFile =>
  BadFile.because('This JPEG is of a kind that cannot be printed. Save it as an ordinary 8-bit JPEG, or as a PNG.');

export function isJpeg(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 3) === 'ffd8ff';
}

function checkFrame(frame: Buffer): void {
  if (frame.length < 6) throw damaged('its header makes no sense');
  const [height, width] = [frame.readUInt16BE(1), frame.readUInt16BE(3)];
  if (frame[0] !== 8 || !width || !height || ![1, 3, 4].includes(frame.readUInt8(5))) throw unusual();
  limitPixels(width, height, MOST_MEGAPIXELS);
}

export function checkJpeg(bytes: Buffer): void {
  let hasFrame = false;
  let at = 2;
  for (let marker = 0; marker !== START_OF_SCAN;) {
    // Some cameras leave stray bytes between segments, which every viewer passes over.
    at = bytes.indexOf(0xff, at);
    if (at < 0 || at + 4 > bytes.length) throw damaged('it is cut short');
    marker = bytes.readUInt8(at + 1);
    if (OTHER_FRAMES.includes(marker) || marker === 0xff) throw unusual();
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    if (end > bytes.length) throw damaged('it is cut short');
    if (PRINTABLE_FRAMES.includes(marker)) {
      checkFrame(bytes.subarray(at + 4, end));
      hasFrame = true;
    }
    at = end;
  }
  if (!hasFrame) throw damaged('it has no picture');
  // Phones put more after the end, such as a clip of video, so the end need not be the last bytes.
  if (bytes.indexOf(END_OF_IMAGE, at) <= at) throw damaged('it is cut short');
}
