/** Finds the Indonesian region that someone meant by a typed name: "sinduadi", "Desa Sinduadi", "Sinduadi, Kec. Mlati". */
import { distinct, groupBy } from '../../core/collections';
import { covers, scopesOf } from './codes';
import { REGION_LEVELS, regionsAt, type Region, type RegionLevel } from './gazetteer';
import { findRegion } from './indonesia';
import { findProvince } from './place-names';

/** What each level is called, with the local words of Yogyakarta, Aceh, West Sumatra, Lampung and Papua. */
const TITLES: Readonly<Record<Exclude<RegionLevel, 'COUNTRY'>, readonly string[]>> = {
  PROVINCE: ['provinsi', 'propinsi', 'prov', 'province'],
  REGENCY: ['kabupaten', 'kab', 'kota', 'kodya', 'regency'],
  DISTRICT: ['kecamatan', 'kec', 'kapanewon', 'kap', 'kemantren', 'distrik', 'district'],
  VILLAGE: ['desa', 'ds', 'kelurahan', 'kel', 'kalurahan', 'kal', 'nagari', 'gampong', 'pekon', 'kampung', 'village'],
};

const LEVEL_BY_TITLE = new Map(
  REGION_LEVELS.flatMap((level) => (level === 'COUNTRY' ? [] : TITLES[level].map((title) => [title, level] as const))),
);

/** Where the name of a wider region starts, with no comma before it: "Desa Sinduadi Kec. Mlati". */
const WIDER_REGION = /[,;/(]|\s(?=(?:kecamatan|kec|kapanewon|distrik|kabupaten|kab|provinsi|prov)\b[\s.]*\S)/giu;

function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{Diacritic}/gu, '')
    .toLowerCase();
  return plain.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];
}

/** Spaces make no difference, other than between numbers: RT 1/12 is not RT 11/2. */
function joined(words: readonly string[]): string {
  return words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');
}

/** The level that a word such as "Kecamatan" or "Desa" stands for. */
export function levelCalled(word: string): RegionLevel | undefined {
  return LEVEL_BY_TITLE.get(word.toLowerCase());
}

/** What is left of a place's name whatever its case, spacing, punctuation or title. It has no dot. */
export function placeKey(name: string): string {
  const words = wordsOf(name);
  const titles = words.findIndex((word) => !LEVEL_BY_TITLE.has(word));
  return joined(words.slice(Math.max(titles, 0))) || name.trim().replaceAll('.', ' ');
}

/** The ways to read one name: whole, as Kampung Melayu must be, and as a title with a name after it. */
function readingsOf(text: string): { key: string; level?: RegionLevel }[] {
  const words = wordsOf(text);
  const level = LEVEL_BY_TITLE.get(words[0] ?? '');
  const [, ...rest] = words;
  // "Desa/Kel. Sinduadi" has two titles.
  const names = level === LEVEL_BY_TITLE.get(rest[0] ?? '') ? [rest, rest.slice(1)] : [rest];
  return [{ key: joined(words) }, ...(level ? names.map((name) => ({ key: joined(name), level })) : [])];
}

function keysOf({ name, level }: Region): string[] {
  const words = wordsOf(name);
  // A regency's name starts with its title, which people leave off.
  return level === 'REGENCY' ? [joined(words), joined(words.slice(1))] : [joined(words)];
}

const indexes = new Map<string, ReadonlyMap<string, readonly Region[]>>();

/** The regions of one province by name, or of the whole country. Each is made when it is first asked for. */
function indexOf(scope: string): ReadonlyMap<string, readonly Region[]> {
  const widest = scope.split('.', 2).join('.');
  if (!findRegion(widest)) return new Map();
  const known = indexes.get(widest);
  if (known) return known;
  const named = REGION_LEVELS.flatMap((level) => [...regionsAt(level).values()])
    .filter(({ code }) => covers(widest, code))
    .flatMap((region) => keysOf(region).map((key) => ({ key, region })));
  const index = new Map(
    [...groupBy(named, ({ key }) => key)].map(([key, alike]) => [key, alike.map(({ region }) => region)]),
  );
  indexes.set(widest, index);
  return index;
}

function answersTo(region: Region, text: string): boolean {
  if (region.level === 'PROVINCE' && findProvince(text)?.code === region.code) return true;
  return readingsOf(text).some(
    ({ key, level }) => (level ?? region.level) === region.level && keysOf(region).includes(key),
  );
}

function named(text: string, scopes: readonly string[]): Region[] {
  const readings = readingsOf(text);
  const found = readings.flatMap(({ key, level }) =>
    scopes
      .flatMap((scope) => (indexOf(scope).get(key) ?? []).filter(({ code }) => covers(scope, code)))
      .map((region) => ({ region, titled: (level ?? region.level) === region.level })),
  );
  // A title narrows the choice, but people get it wrong: "Kec. Sinduadi" is still the village.
  const likely = found.some(({ titled }) => titled) ? found.filter(({ titled }) => titled) : found;
  const regions = distinct(likely.map(({ region }) => region));
  // "Kota Bogor" and "Kab. Bogor" are two regions.
  const [title = ''] = wordsOf(text);
  const sameTitle = regions.filter(({ level, name }) => level === 'REGENCY' && wordsOf(name)[0]?.startsWith(title));
  return LEVEL_BY_TITLE.get(title) === 'REGENCY' && sameTitle.length > 0 ? sameTitle : regions;
}

function partsOf(text: string): string[] {
  return text.split(WIDER_REGION).filter((part) => wordsOf(part).some((word) => !LEVEL_BY_TITLE.has(word)));
}

/** The regions within `scopes` that the text may mean, in code order. Names after the first are of regions around it. */
export function regionsNamed(text: string, scopes: readonly string[]): Region[] {
  const parts = partsOf(text);
  const liesIn = ({ code }: Region, wider: string): boolean =>
    scopesOf(code)
      .slice(0, -1)
      .flatMap((scope) => findRegion(scope) ?? [])
      .some((region) => answersTo(region, wider));
  // A name may itself hold a stroke or a bracket, so the longest that fits is taken.
  let found = named(text, scopes);
  for (let length = parts.length; length > 0 && found.length === 0; length--) {
    const around = parts.slice(length);
    found = named(parts.slice(0, length).join(' '), scopes).filter((each) =>
      around.every((wider) => liesIn(each, wider)),
    );
  }
  return found.sort((one, other) => (one.code < other.code ? -1 : 1));
}

/** For "Dusun Krajan, Sinduadi": the hamlet's name, and the one region that the rest means. */
export function placeInRegion(text: string, scopes: readonly string[]): { name: string; within: string } | null {
  const parts = partsOf(text);
  for (let split = 1; split < parts.length; split++) {
    const [region, another] = regionsNamed(parts.slice(split).join(','), scopes);
    const name = parts.slice(0, split).join('/').trim();
    if (region) return another ? null : { name, within: region.code };
  }
  return null;
}

/** Whether one letter was added, dropped or mistyped, or two were swapped. */
function oneSlipApart(one: string, other: string): boolean {
  if (Math.abs(one.length - other.length) > 1) return false;
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  const sameFrom = (ones: number, others: number): boolean => one.slice(at + ones) === other.slice(at + others);
  const swapped = one[at] === other[at + 1] && one[at + 1] === other[at] && sameFrom(2, 2);
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || swapped;
}

/** The regions within `scopes` that a name which fits none may be a misspelling of. */
export function regionsLike(text: string, scopes: readonly string[]): Region[] {
  const typed = placeKey(partsOf(text)[0] ?? '');
  const alike = scopes.flatMap((scope) =>
    [...indexOf(scope)].flatMap(([key, regions]) =>
      oneSlipApart(typed, key) ? regions.filter(({ code }) => covers(scope, code)) : [],
    ),
  );
  return distinct(alike);
}
