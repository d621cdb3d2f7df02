/** The names by which Indonesians know their three zones. */
const INDONESIAN_ZONES = new Map([
  ['WIB', 'Asia/Jakarta'],
  ['WITA', 'Asia/Makassar'],
  ['WIT', 'Asia/Jayapura'],
]);

/** ICU also takes offsets and abbreviations, some of them traps: its `BST` is Bangladesh. */
const IANA_NAME = /^(UTC|GMT|[A-Z]+(\/[A-Z0-9_+-]+){1,2})$/;

/** The IANA zone that the text names, whatever its case, or that WIB, WITA or WIT stands for. Null if neither. */
export function parseTimeZone(text: string): string | null {
  const name = text.trim().toUpperCase();
  return INDONESIAN_ZONES.get(name) ?? (IANA_NAME.test(name) ? canonicalZone(name) : null);
}

function canonicalZone(timeZone: string): string | null {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return null;
  }
}

/** Only Indonesian has names for WIB, WITA and WIT, and only American English for the zones of the US. */
export function zoneNamer(timeZone: string): (at: Date) => string {
  const formats = ['id-ID', 'en-US'].map((each) => new Intl.DateTimeFormat(each, { timeZone, timeZoneName: 'short' }));
  return (at) => {
    const [indonesian = '', other = timeZone] = formats.map(
      (format) => format.formatToParts(at).find(({ type }) => type === 'timeZoneName')?.value,
    );
    return indonesian.startsWith('WI') ? indonesian : other.replace('GMT', 'UTC');
  };
}
