import { MEDIA_TYPES, type MediaType } from '../../domain/vocabulary/attachments';

/** Leaves room for an ending and a prefix within the 255 bytes that file systems allow a name. */
const LONGEST_STEM_BYTES = 150;

/** Names that Windows keeps for devices. */
const RESERVED = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Text that someone typed, as part of a name that is harmless in a header, in a zip and on any file system. */
export function safeStem(text: string, fallback: string): string {
  const letters = text.normalize('NFC').replace(/[^\p{L}\p{M}\p{N} ()._-]+/gu, '_');
  const { read } = new TextEncoder().encodeInto(letters, new Uint8Array(LONGEST_STEM_BYTES));
  const stem = letters.slice(0, read).replace(/^[ ._-]+|[ ._]+$/g, '') || fallback;
  return RESERVED.test(stem) ? `_${stem}` : stem;
}

/** The name that a file is kept under: without its folders, and ending as its content calls for. */
export function fileNameFor(given: string, mediaType: MediaType): string {
  const name = given.split(/[\\/]/).at(-1) ?? '';
  const endings = MEDIA_TYPES[mediaType];
  const ending = endings.find((each) => name.toLowerCase().endsWith(`.${each}`));
  return `${safeStem(ending ? name.slice(0, -ending.length - 1) : name, 'attachment')}.${ending ?? endings[0]}`;
}
