/** Everything about an incident's counts that someone should look at. None of it holds a count or a report back. */
import { sumOf } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { doubtAbout } from '../../../domain/regions/doubts';
import { placeOf } from '../../../domain/regions/indonesia';
import { doubtsAbout, type Doubt } from './doubts';
import { BREAKDOWNS, figureOf, FIXED_FIGURES } from './figure';
import { phrased, type Sentence } from './phrasing';
import type { Area } from './places';
import type { Reported } from './reported';
import { WHOLE, type Reckoning } from './tally';

export interface Question {
  readonly code: string;
  readonly block: number;
  /** Null for a question about the area itself. */
  readonly figure: string | null;
  readonly areaKey: string;
  readonly wording: Label;
}

/** Each figure, with others that together cannot be more than it. */
const CONTAINS: readonly (readonly [whole: string, parts: readonly string[]])[] = [
  ['public/EVACUATED', ['public/IN_TEMPORARY_SHELTER']],
  ['public/EVACUATED', ['displacedHouseholds']],
  ['affected', ['public/EVACUATED']],
  ['affected', ['affectedHouseholds']],
  ['affectedHouseholds', ['displacedHouseholds']],
  ...BREAKDOWNS,
];

function partsAboveWhole({ figures, areas }: Reckoning, whole: string, parts: readonly string[]): Doubt[] {
  const totalOf = (figure: string, key: string): number | undefined => figures.get(figure)?.get(key)?.result?.total;
  const above = (areaKey: string): Doubt[] => {
    const most = totalOf(whole, areaKey);
    const given = parts.filter((part) => totalOf(part, areaKey) !== undefined);
    const sum = sumOf(given, (part) => totalOf(part, areaKey) ?? 0);
    if (most === undefined && sum > 0 && given.every((part) => part.startsWith('breakdown/'))) {
      const missing: Sentence = {
        en: (say) => `no total is given, so the ${say.number(sum)} counted by sex or age are not in it.`,
        id: (say) =>
          `jumlahnya belum diisi, jadi ${say.number(sum)} orang menurut jenis kelamin atau usia belum terhitung.`,
      };
      return [{ ...missing, code: 'WHOLE_BELOW_PARTS', areaKey }];
    }
    if (most === undefined || sum <= most) return [];
    const sentence: Sentence = {
      en: (say) =>
        `${say.number(most)} is fewer than a part of it, the ${say.number(sum)} under “${given.map(say.figure).join('” and “')}”.`,
      id: (say) =>
        `${say.number(most)} lebih kecil daripada bagiannya, yaitu ${say.number(sum)} pada “${given.map(say.figure).join('” dan “')}”.`,
    };
    return [{ ...sentence, code: 'WHOLE_BELOW_PARTS', areaKey }];
  };
  const inAreas = [...areas.keys()].flatMap(above);
  return inAreas.length > 0 ? inAreas : above(WHOLE);
}

function withdrawn({ figures }: Reckoning, figure: string, last: Reported | null): Doubt[] {
  const before = last?.totalOf(figure, WHOLE);
  if (before === undefined || figures.get(figure)?.get(WHOLE)?.result) return [];
  const sentence: Sentence = {
    en: (say) =>
      `the last report gave ${say.number(before)}, but every count behind it has been struck. Report the right total, even if it is 0.`,
    id: (say) =>
      `laporan terakhir menyebut ${say.number(before)}, tetapi semua hitungannya telah dicoret. Laporkan jumlah yang benar, meskipun 0.`,
  };
  return [{ ...sentence, code: 'FIGURES_WITHDRAWN', areaKey: WHOLE }];
}

/** A name that fits no region cannot overlap a region while no area is one. */
function aboutArea(
  { name, region, standing, candidates, outside }: Area,
  amongCodes: boolean,
): [string, Sentence] | null {
  const places = candidates.length;
  if (standing === 'AMBIGUOUS') {
    return [
      'AREA_AMBIGUOUS',
      {
        en: () =>
          `“${name}” could be any of ${places} regions. Until it is placed, its counts are added as an area of their own.`,
        id: () =>
          `“${name}” cocok dengan ${places} wilayah. Sebelum ditempatkan, angkanya dijumlahkan sebagai wilayah tersendiri.`,
      },
    ];
  }
  if (standing === 'UNPLACED' && amongCodes) {
    return [
      'AREAS_MAY_OVERLAP',
      {
        en: () =>
          `“${name}” fits no region of this incident, and is added as an area of its own. Place it, so that nobody is counted twice.`,
        id: () =>
          `“${name}” tidak cocok dengan wilayah insiden ini, dan dijumlahkan sebagai wilayah tersendiri. Tempatkan, agar tidak ada yang terhitung dua kali.`,
      },
    ];
  }
  const words = region === null ? undefined : doubtAbout(region)?.words;
  if (words) return ['AREA_UNKNOWN', { en: () => words.en, id: () => words.id }];
  if (!outside || region === null) return null;
  return [
    'AREA_OUTSIDE',
    {
      en: () =>
        `${placeOf(region)} lies outside this incident’s regions, and is counted. If that is right, add it to them.`,
      id: () =>
        `${placeOf(region)} berada di luar wilayah insiden ini, dan ikut dihitung. Jika benar, tambahkan ke wilayah insiden.`,
    },
  ];
}

function aboutAreas({ figures, areas }: Reckoning, timeZone: string): Question[] {
  const amongCodes = [...areas.values()].some(({ region }) => region !== null);
  return [...areas].flatMap(([areaKey, area]) => {
    const [code, sentence] = aboutArea(area, amongCodes) ?? [];
    if (!code || !sentence) return [];
    const [figure] = [...figures].find(([, tallies]) => tallies.get(areaKey)?.standing) ?? [];
    return figure
      ? [{ code, block: figureOf(figure).block, figure: null, areaKey, wording: phrased(sentence, timeZone) }]
      : [];
  });
}

export function asQuestion(
  figure: string,
  { code, areaKey, en, id }: Doubt,
  { areas }: Reckoning,
  timeZone: string,
): Question {
  const area = areas.get(areaKey) ?? null;
  const sentence: Sentence = {
    en: (say) => `${say.figure(figure)} in ${say.place(area)}: ${en(say)}`,
    id: (say) => `${say.figure(figure)} di ${say.place(area)}: ${id(say)}`,
  };
  return { code, block: figureOf(figure).block, figure, areaKey, wording: phrased(sentence, timeZone) };
}

/** Deaths first, then in the table's order. */
export function questionsAbout(reckoning: Reckoning, last: Reported | null, timeZone: string): Question[] {
  const { figures } = reckoning;
  const keys = new Set(['public/DEAD', 'responders/DEAD', ...FIXED_FIGURES.map(({ key }) => key), ...figures.keys()]);
  const aboutFigures = [...keys].flatMap((figure) => {
    const tallies = figures.get(figure);
    const doubts = [
      ...(tallies ? doubtsAbout(figure, tallies, last) : []),
      ...CONTAINS.flatMap(([whole, parts]) =>
        whole === figure && parts.some((part) => figures.has(part)) ? partsAboveWhole(reckoning, whole, parts) : [],
      ),
      ...withdrawn(reckoning, figure, last),
    ];
    return doubts.map((doubt) => asQuestion(figure, doubt, reckoning, timeZone));
  });
  return [...aboutFigures, ...aboutAreas(reckoning, timeZone)];
}
