import { covers } from './codes';
import { regionsAt, type Region } from './gazetteer';

/** Words that one list writes out, another shortens and a third leaves off. */
const OPTIONAL_WORDS = /\b(provinsi|propinsi|prov|administrasi|adm|dan)\b/g;

const ABBREVIATIONS = new Map([
  ['kab', 'kabupaten'],
  ['kep', 'kepulauan'],
  ['kodya', 'kota'],
  ['kotamadya', 'kota'],
  ['sumatra', 'sumatera'],
]);

/** Former names and other spellings, each with the name that Kemendagri now uses, in lower case and without spaces. */
const ALIASES = new Map([
  ['nanggroeacehdarussalam', 'aceh'],
  ['pemerintahaceh', 'aceh'],
  ['bangkabelitung', 'kepulauanbangkabelitung'],
  ['jakarta', 'dkijakarta'],
  ['daerahkhususjakarta', 'dkijakarta'],
  ['daerahkhususibukotajakarta', 'dkijakarta'],
  ['diy', 'daerahistimewayogyakarta'],
  ['diyogyakarta', 'daerahistimewayogyakarta'],
  ['yogyakarta', 'daerahistimewayogyakarta'],
  ['ntb', 'nusatenggarabarat'],
  ['ntt', 'nusatenggaratimur'],
  ['tobasamosir', 'toba'],
  ['padangsidimpuan', 'padangsidempuan'],
  ['mahakamhulu', 'mahakamulu'],
  ['siautagulandangbiaro', 'kepulauansiautagulandangbiaro'],
  ['selayar', 'kepulauanselayar'],
  ['kutaikertanegara', 'kutaikartanegara'],
  ['pasir', 'paser'],
  ['pahuwato', 'pohuwato'],
  ['mamujuutara', 'pasangkayu'],
  ['malukutenggarabarat', 'kepulauantanimbar'],
]);

/** Provinces that were one until lately. A list may put a regency under the old name or the new. */
const SPLIT_PROVINCES = [
  ['ID.64', 'ID.65'],
  ['ID.91', 'ID.93', 'ID.94', 'ID.95'],
  ['ID.92', 'ID.96'],
];

/** The province of this name, however it is spelled. */
export function findProvince(name: string): Region | null {
  const wanted = wordsOf(name).join('');
  return [...regionsAt('PROVINCE').values()].find((province) => answersTo(wordsOf(province.name), wanted)) ?? null;
}

/** The regency or city of this name in a province. A bare `BOGOR` is the regency; the city is `KOTA BOGOR`. */
export function findRegency(regencyName: string, provinceName: string): Region | null {
  const province = findProvince(provinceName);
  if (!province) return null;
  const provinces = SPLIT_PROVINCES.find((parts) => parts.includes(province.code)) ?? [province.code];
  const candidates = [...regionsAt('REGENCY').values()].filter(({ code }) => provinces.some((p) => covers(p, code)));
  const named = (kind: string, words: string[]): Region | undefined =>
    candidates.find(({ name }) => {
      const [itsKind, ...itsName] = wordsOf(name);
      return itsKind === kind && answersTo(itsName, words.join(''));
    });

  const words = wordsOf(regencyName);
  const [kind = '', ...name] = words;
  // The whole text is tried as a name too, because `KOTA BARU` is the regency of Kotabaru.
  return named(kind, name) ?? named('kabupaten', words) ?? named('kota', words) ?? null;
}

function answersTo(words: string[], wanted: string): boolean {
  const name = words.join('');
  return name === wanted || name === ALIASES.get(wanted);
}

function wordsOf(name: string): string[] {
  const words =
    name
      .toLowerCase()
      .replace(OPTIONAL_WORDS, '')
      .match(/\p{L}+/gu) ?? [];
  return words.map((word) => ABBREVIATIONS.get(word) ?? word);
}
