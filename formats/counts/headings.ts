/** Which figure a spreadsheet's heading means. A word that is not known makes it none: a guess could change a toll. */
import type { RegionLevel } from '../../domain/regions/indonesia';
import { levelCalled } from '../../domain/regions/typed-place';
import type { Figure } from '../../forms/planning/counts/figure';
import { fold } from '../tables/cells';

// prettier-ignore
const MEANINGS = {
  DEAD: 'meninggal md tewas wafat dead death deaths fatalities killed',
  MISSING: 'hilang missing',
  INJURED: 'luka lukaluka sakit cedera injured injuries ill sick',
  TRAPPED: 'terjebak tertimbun trapped',
  EVACUATED: 'mengungsi pengungsi dievakuasi evacuated evacuees displaced',
  IN_TEMPORARY_SHELTER: 'penampungan sheltered shelter shelters',
  AFFECTED: 'terdampak menderita affected',
  households: 'kk keluarga households families',
  responders: 'petugas responder responders',
  MALE: 'l lk laki lakilaki pria male men',
  FEMALE: 'p pr perempuan wanita female women',
  CHILD: 'anak child children',
  ADULT: 'dewasa adult adults',
  ELDERLY: 'lansia elderly',
  RESIDENCE: 'rumah house houses homes residences',
  PUBLIC_FACILITY: 'fasum fasilitas facilities',
  DAMAGED: 'rusak damaged',
  HEAVILY: 'berat heavily heavy serious',
  MODERATELY: 'sedang moderately moderate',
  LIGHTLY: 'ringan lightly light minor',
  FLOODED: 'terendam tergenang flooded',
  DESTROYED: 'hancur roboh destroyed',
  THREATENED: 'terancam threatened',
  nothing: 'jumlah jml total korban orang org jiwa dunia warga penduduk unit yang di dan atau sementara umum dampak kerusakan bangunan kepala kumulatif number of people persons in or and temporary public casualties damage',
} as const;
type Meaning = keyof typeof MEANINGS;

const SHORT: Readonly<Record<string, string>> = {
  rb: 'rusak berat',
  rs: 'rusak sedang',
  rr: 'rusak ringan',
  lb: 'luka berat',
  lr: 'luka ringan',
};

const MEANING_OF = new Map(
  Object.entries(MEANINGS).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning as Meaning])),
);

const PEOPLE = ['DEAD', 'MISSING', 'INJURED', 'TRAPPED', 'EVACUATED', 'IN_TEMPORARY_SHELTER', 'AFFECTED'] as const;
const GROUPS = ['MALE', 'FEMALE', 'CHILD', 'ADULT', 'ELDERLY'] as const;
const GRADES = ['HEAVILY', 'MODERATELY', 'LIGHTLY'] as const;

/** Every set of meanings that is a figure. One grade of injury is only a part of its figure. */
const KEYS = new Map<string, { key: string; part?: boolean }>();
const nameOf = (meanings: Iterable<Meaning>): string => [...new Set(meanings)].sort().join();
const means = (key: string, meanings: Meaning[], part?: boolean): unknown => KEYS.set(nameOf(meanings), { key, part });

for (const people of PEOPLE) {
  means(people === 'AFFECTED' ? 'affected' : `public/${people}`, [people]);
  means(`responders/${people}`, [people, 'responders']);
  for (const group of GROUPS) means(`breakdown/${people}/${group}`, [people, group]);
}
means('public/IN_TEMPORARY_SHELTER', ['EVACUATED', 'IN_TEMPORARY_SHELTER']);
means('affectedHouseholds', ['AFFECTED', 'households']);
means('displacedHouseholds', ['EVACUATED', 'households']);
for (const grade of GRADES) means('public/INJURED', ['INJURED', grade], true);
for (const said of [[], ['RESIDENCE'], ['PUBLIC_FACILITY']] satisfies Meaning[][]) {
  const [category = 'RESIDENCE'] = said;
  for (const state of ['DAMAGED', 'FLOODED', 'DESTROYED', 'THREATENED'] as const) {
    // "Terancam" alone is as often of people.
    if (said.length > 0 || state !== 'THREATENED') means(`structures/${category}/${state}`, [...said, state]);
  }
  for (const grade of GRADES) {
    means(`structures/${category}/${grade}_DAMAGED`, [...said, 'DAMAGED', grade]);
    if (said.length > 0) means(`structures/${category}/${grade}_DAMAGED`, [...said, grade]);
  }
}

const wordsOf = (heading: string): string[] =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export interface Heading {
  readonly key: string;
  /** Whether it gives only some of the figure, and is to be added to the like of it. */
  readonly part?: boolean;
}

export function figureHeaded(heading: string, figures: readonly Figure[]): Heading | null {
  const labelled = figures.find(({ label, unit }) =>
    [label.en, label.id].some((name) => fold(name) === fold(heading) || fold(name) === fold(`${heading}${unit ?? ''}`)),
  );
  if (labelled) return { key: labelled.key };
  const meanings = wordsOf(heading)
    .flatMap((word) => (Object.hasOwn(SHORT, word) ? (SHORT[word]?.split(' ') ?? []) : [word]))
    .map((word) => MEANING_OF.get(word));
  const known = meanings.filter((meaning) => meaning !== undefined);
  if (known.length < meanings.length) return null;
  const found = KEYS.get(nameOf(known.filter((meaning) => meaning !== 'nothing')));
  return found && figures.some(({ key }) => key === found.key) ? found : null;
}

const AREA_WORDS = ['wilayah', 'lokasi', 'daerah', 'area', 'place', 'location', 'region', 'dusun', 'nama', 'name'];
const NOT_PLACES = [
  'kode',
  'code',
  'jumlah',
  'jml',
  'pelapor',
  'kepala',
  'petugas',
  'kontak',
  'pic',
  'reporter',
  'contact',
];

/** What a column of places holds: regions of one level, or any place. Null for any other, as for one of codes or people. */
export function placesHeaded(heading: string): RegionLevel | 'ANY' | null {
  const words = wordsOf(heading);
  if (words.some((word) => NOT_PLACES.includes(word))) return null;
  const levels = new Set(words.flatMap((word) => levelCalled(word) ?? []));
  const [level, another] = levels;
  if (level && !another) return level;
  return another || words.some((word) => AREA_WORDS.includes(word)) ? 'ANY' : null;
}

/** Of a column of row numbers or codes. */
export const isSerialHeading = (heading: string): boolean => /^(no\.?( urut)?|nomor|#|(kode|code)\b.*)$/i.test(heading);

/** Whether a cell is made only of words that headings are. */
export function isHeading(cell: string): boolean {
  const isKnown = (word: string): boolean =>
    MEANING_OF.has(word) || Object.hasOwn(SHORT, word) || AREA_WORDS.includes(word) || levelCalled(word) !== undefined;
  return wordsOf(cell).length > 0 && wordsOf(cell).every(isKnown);
}
