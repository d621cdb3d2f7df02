/** Makes any text printable. pdfmake would draw the same empty box for every character that its font lacks. */

/** Signs that people type and the font lacks, which have a plain spelling. */
const SPELLINGS: Readonly<Partial<Record<string, string>>> = {
  '→': '->',
  '←': '<-',
  '↔': '<->',
  '⇒': '=>',
  '✓': '[v]',
  '✔': '[v]',
  '\t': '    ',
};

/** Breaking a word takes pdfmake a time that grows with the square of its length, so a huge one gets places to break. */
const HUGE_WORD = /\S{120,}/gu;
const ZERO_WIDTH_SPACE = '\u200b';

export type HasGlyph = (character: string) => boolean;

function spelled(character: string, hasGlyph: HasGlyph): string {
  if (hasGlyph(character)) return character;
  if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return '';
  const plain = SPELLINGS[character] ?? character.normalize('NFKC');
  if (Array.from(plain).every(hasGlyph)) return plain;
  return `[U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** A character that cannot be drawn is spelled, or else named by its code: `[U+6C34]`. */
function legibleText(text: string, hasGlyph: HasGlyph): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?|[\v\f\u2028\u2029]/g, '\n')
    .replace(/[^\n -~]/gu, (character) => spelled(character, hasGlyph))
    .replace(HUGE_WORD, (word) => word.replace(/.{8}/gu, `$&${ZERO_WIDTH_SPACE}`));
}

/** A copy of some content with every text legible. pdfmake writes on what it lays out, so a copy is needed anyway. */
export function legible<T>(content: T, hasGlyph: HasGlyph): T {
  const copy = (node: unknown, key?: string): unknown => {
    if (key === 'image' || ArrayBuffer.isView(node)) return node;
    if (typeof node === 'string' && key === 'svg') {
      return node.replace(/[^\s -~]/gu, (character) => spelled(character, hasGlyph).replaceAll('<', '&lt;'));
    }
    if (typeof node === 'string') return legibleText(node, hasGlyph);
    if (Array.isArray(node)) return node.map((each) => copy(each));
    if (typeof node !== 'object' || node === null) return node;
    return Object.fromEntries(Object.entries(node).map(([name, value]) => [name, copy(value, name)]));
  };
  return copy(content) as T;
}
