/** What may be wrong with one figure: its sources, its parts, or how it has moved. */
import { covers } from '../../../domain/regions/codes';
import type { Sentence } from './phrasing';
import type { Reported } from './reported';
import { standsAlone, tally, WHOLE, type Count, type Tallies, type Tally } from './tally';

/** Its sentence follows the figure's name and the place's. */
export interface Doubt extends Sentence {
  readonly code: string;
  readonly areaKey: string;
}

const TENFOLD = 10;

function aboutSources(areaKey: string, { standing, rivals, waiting }: Tally): Doubt[] {
  const unaccepted = waiting.map((count): Doubt => ({
    code: 'UNACCEPTED_FIGURES',
    areaKey,
    en: (say) => `a count of ${say.count(count)} has not been accepted.`,
    id: (say) => `hitungan ${say.count(count)} belum diterima.`,
  }));
  if (!standing || rivals.length === 0) return unaccepted;
  const disagreement: Doubt = {
    code: 'SOURCES_DISAGREE',
    areaKey,
    en: (say) => `sources disagree. ${say.count(standing)} is used, against ${rivals.map(say.count).join(' and ')}.`,
    id: (say) => `sumber berbeda. Yang dipakai ${say.count(standing)}, bukan ${rivals.map(say.count).join(' dan ')}.`,
  };
  return [...unaccepted, disagreement];
}

function aboutParts(areaKey: string, { standing, parts }: Tally, all: Tallies): Doubt[] {
  if (!standing || !parts || standing.total === parts.total) return [];
  if (areaKey === WHOLE && !standsAlone(all)) {
    const differing: Sentence = {
      en: (say) =>
        `the areas add up to ${say.number(parts.total)}, but the count of the whole is ${say.count(standing)}. The larger is used.`,
      id: (say) =>
        `jumlah wilayah ${say.number(parts.total)}, tetapi hitungan keseluruhannya ${say.count(standing)}. Yang lebih besar dipakai.`,
    };
    return [{ ...differing, code: 'FIGURES_DIFFER', areaKey }];
  }
  if (standing.total > parts.total) return [];
  const below: Sentence = {
    en: (say) => `${say.count(standing)} is used, but the areas inside it add up to ${say.number(parts.total)}.`,
    id: (say) =>
      `yang dipakai ${say.count(standing)}, padahal wilayah di dalamnya berjumlah ${say.number(parts.total)}.`,
  };
  // Programs know a region that one newer part has passed by this older code as well.
  const passed = [...all].some(
    ([key, { standing: part }]) =>
      covers(areaKey, key) && part && part.total > standing.total && part.entry.asOf >= standing.entry.asOf,
  );
  return [...(passed ? ['FIGURES_DIFFER'] : []), 'WHOLE_BELOW_PARTS'].map((code) => ({ ...below, code, areaKey }));
}

/** A value that a figure had, and the count that gave it, if one did. */
interface Before {
  readonly total: number;
  readonly count?: Count;
  readonly reported?: boolean;
}

function told({ total, count, reported }: Before): Sentence {
  if (count) return { en: (say) => say.count(count), id: (say) => say.count(count) };
  return {
    en: (say) => `${say.number(total)}${reported ? ' in the last report' : ''}`,
    id: (say) => `${say.number(total)}${reported ? ' pada laporan terakhir' : ''}`,
  };
}

/** `peaks` are the values that deaths should not be below, and `steps` those that nothing should be far from. */
function aboutMovement(figure: string, areaKey: string, now: Before, peaks: Before[], steps: Before[]): Doubt[] {
  const moved = (code: string, from: Before, verb: Record<'en' | 'id', string>): Doubt => ({
    code,
    areaKey,
    en: (say) => `${verb.en} from ${told(from).en(say)} to ${told(now).en(say)}.`,
    id: (say) => `${verb.id} dari ${told(from).id(say)} menjadi ${told(now).id(say)}.`,
  });
  const [peak] = peaks.toSorted((one, other) => other.total - one.total);
  if (figure.endsWith('/DEAD') && peak && peak.total > now.total) {
    return [moved('DEATHS_FELL', peak, { en: 'fell', id: 'turun' })];
  }
  // From or to nothing is no slip of a digit.
  const far = steps.find(
    ({ total }) => total > 0 && now.total > 0 && Math.max(total, now.total) >= TENFOLD * Math.min(total, now.total),
  );
  if (!far) return [];
  const up = { en: 'rose tenfold or more,', id: 'naik sepuluh kali lipat atau lebih,' };
  const down = { en: 'fell to a tenth or less,', id: 'turun menjadi sepersepuluh atau kurang,' };
  return [moved('FIGURE_JUMPED', far, now.total > far.total ? up : down)];
}

const asBefore = (count: Count): Before => ({ total: count.total, count });

function reportedOf(figure: string, areaKey: string, last: Reported | null): Before[] {
  const total = last?.totalOf(figure, areaKey);
  return total === undefined ? [] : [{ total, reported: true }];
}

/** What the last report already gave has been seen by whoever approved it, and is not questioned again. */
function movementOfArea(figure: string, areaKey: string, area: Tally, last: Reported | null): Doubt[] {
  const { standing, rivals } = area;
  if (!standing) return [];
  const earlier = area.earlier.filter((count) => !rivals.includes(count));
  const reported = reportedOf(figure, areaKey, last);
  const isNews = standing.total !== reported[0]?.total;
  const since = earlier.filter(
    (count) => (isNews && count === earlier.at(-1)) || count.entry.asOf > (last?.asOf ?? ''),
  );
  const [peaks, steps] = [since, isNews ? since.slice(-1) : []].map((counts) => [...counts.map(asBefore), ...reported]);
  return aboutMovement(figure, areaKey, asBefore(standing), peaks ?? [], steps ?? []);
}

/** The total moves by itself when a count of the whole replaces the areas' sum, or an entry is struck. */
function movementOfWhole(figure: string, all: Tallies, last: Reported | null): Doubt[] {
  const { result, standing, rivals = [] } = all.get(WHOLE) ?? {};
  if (!result) return [];
  const reported = reportedOf(figure, WHOLE, last);
  if (!standing || !standsAlone(all)) return aboutMovement(figure, WHOLE, result, reported, reported);

  const others = [...all.values()]
    .flatMap((each) => [...each.earlier, ...(each.standing ? [each.standing] : [])])
    .filter((count) => count !== standing && !rivals.includes(count));
  const replaced = tally(others).get(WHOLE)?.result;
  const isNews = standing.total !== reported[0]?.total || standing.entry.asOf > (last?.asOf ?? '');
  const before = [...(replaced && isNews ? [{ total: replaced.total }] : []), ...reported];
  return aboutMovement(figure, WHOLE, asBefore(standing), before, before);
}

/** A toll that one change doubles, and raises by this many, has more often come from the wrong column. */
const STEEP_RISE = 20;

/** About one change, as it is being made. */
export function doubtsAboutChange(figure: string, areaKey: string, was: number, now: number): Doubt[] {
  const moved = aboutMovement(figure, areaKey, { total: now }, [{ total: was }], [{ total: was }]);
  const steep = figure.endsWith('/DEAD') && was > 0 && now >= 2 * was && now - was >= STEEP_RISE;
  if (moved.length > 0 || !steep) return moved;
  const doubled: Sentence = {
    en: (say) => `at least doubled at once, from ${say.number(was)} to ${say.number(now)}.`,
    id: (say) => `naik dua kali lipat atau lebih sekaligus, dari ${say.number(was)} menjadi ${say.number(now)}.`,
  };
  return [{ ...doubled, code: 'FIGURE_JUMPED', areaKey }];
}

export function doubtsAbout(figure: string, all: Tallies, last: Reported | null): Doubt[] {
  const ofAreas = [...all].flatMap(([key, area]) => (key === WHOLE ? [] : movementOfArea(figure, key, area, last)));
  // Where an area has moved in the same way, that is the cause, and it is said once.
  const unexplained = movementOfWhole(figure, all, last).filter(
    ({ code }) => standsAlone(all) || !ofAreas.some((each) => each.code === code),
  );
  return [
    ...unexplained,
    ...ofAreas,
    ...[...all].flatMap(([key, area]) => [...aboutSources(key, area), ...aboutParts(key, area, all)]),
  ];
}
