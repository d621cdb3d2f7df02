/** What Unicode does not decompose into plain letters by itself. */
// prettier-ignore
const SPELLED: Readonly<Record<string, string>> = {
  '‘': "'", '’': "'", 'ʼ': "'", 'ʻ': "'", '′': "'", '“': '"', '”': '"', '«': '"', '»': '"',
  '‐': '-', '‒': '-', '–': '-', '—': '-', '−': '-', '•': '-', '·': '-', '⁄': '/', '→': '->', '←': '<-',
  '×': 'x', '±': '+/-', '≤': '<=', '≥': '>=', '≈': '~', '°': ' deg ', 'μ': 'u', '€': 'EUR ', '£': 'GBP ',
  'ß': 'ss', 'æ': 'ae', 'Æ': 'AE', 'œ': 'oe', 'Œ': 'OE', 'ø': 'o', 'Ø': 'O', 'đ': 'd', 'Đ': 'D', 'ł': 'l', 'Ł': 'L', 'ı': 'i',
};

/** One line in printable ASCII. Accents are dropped, and a run of what has no such spelling becomes `?`. */
export function toAscii(text: string): string {
  return (
    text
      // Decomposed as they stand, 1½ would read 11/2, 10³ would read 103, and ≠ would read =.
      .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
      .replace(/(?<=\d)(?=[⁰¹²³⁴-⁹⁻])/g, '^')
      .replaceAll('≠', '!=')
      .normalize('NFKD')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .replace(/[^ -~]/gu, (each) => SPELLED[each] ?? each)
      .replace(/\s+/g, ' ')
      .replace(/[^ -~]+/g, '?')
      .trim()
  );
}
