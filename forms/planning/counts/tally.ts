/** Turns many sources' counts into the one that stands for each figure, in each area and in the whole incident. */
import { HOUR, type Instant } from '../../../core/clock';
import { groupBy } from '../../../core/collections';
import { folded } from '../../../core/text';
import { exactSum } from '../../../core/values/exact';
import { scopesOf } from '../../../domain/regions/codes';
import { byFigure, type Amount, type Cell } from './figure';
import type { Area } from './places';

/** The Situation Unit's word that one figure of an entry stands, in place of what these other entries give for it. */
export interface Choice {
  readonly figure: string;
  readonly over: readonly string[];
  readonly reason: string;
}

/** What one source counted in one area at one moment. */
export interface Entry {
  readonly id: string;
  readonly source: string;
  readonly asOf: Instant;
  /** Null for the whole incident. */
  readonly area: Area | null;
  readonly accepted: boolean;
  readonly cells: readonly Cell[];
  readonly choices: readonly Choice[];
}

/** One figure of one entry. */
export interface Count extends Amount {
  readonly entry: Entry;
}

/** One figure in one area. */
export interface Tally {
  /** The latest accepted count of the area itself. */
  readonly standing: Count | null;
  /** The accepted ones before it, oldest first. */
  readonly earlier: readonly Count[];
  /** Other sources' counts from about the same time, which differ from it. */
  readonly rivals: readonly Count[];
  /** Unaccepted counts that are not out of date, and differ from what stands. */
  readonly waiting: readonly Count[];
  /** The sum of the counted areas inside it, leaving out any that lies inside another. */
  readonly parts: Amount | null;
  /** What the area comes to. Null where nothing has been accepted. */
  readonly result: Amount | null;
}

/** The key of the whole incident, among those of areas. */
export const WHOLE = '';

/** One figure's tallies, by area. It has every counted area, every region around one, and the whole. */
export type Tallies = ReadonlyMap<string, Tally>;

const ABOUT_THE_SAME_TIME = HOUR;

export const areaKeyOf = ({ area }: Pick<Entry, 'area'>): string => area?.key ?? WHOLE;

/** The keys around an area, nearest first. */
export function keysAround(key: string): string[] {
  return key === WHOLE ? [] : [...scopesOf(key).slice(0, -1).reverse(), WHOLE];
}

const sourceOf = ({ entry }: Count): string => folded(entry.source);

/**
 * By the time of counting, not of arrival. Of one source's counts for one moment, the later to arrive is the
 * correction. Of two sources', the higher stands, so that the order of arrival decides nothing.
 */
function oldestFirst(counts: readonly Count[]): Count[] {
  const isInOrder = counts.every(({ entry }, at) => at === 0 || entry.asOf > (counts[at - 1]?.entry.asOf ?? ''));
  if (isInOrder) return [...counts];
  const corrected = new Map(counts.map((count) => [`${count.entry.asOf} ${sourceOf(count)}`, count]));
  return [...corrected.values()].sort(
    (one, other) =>
      Number(one.entry.asOf > other.entry.asOf) - Number(one.entry.asOf < other.entry.asOf) || one.total - other.total,
  );
}

function rivalsOf(standing: Count, earlier: readonly Count[]): Count[] {
  if (earlier.every(({ entry }) => entry.source === standing.entry.source)) return [];
  const since = new Date(Date.parse(standing.entry.asOf) - ABOUT_THE_SAME_TIME).toISOString();
  const lastWords = new Map(earlier.filter(({ entry }) => entry.asOf > since).map((each) => [sourceOf(each), each]));
  lastWords.delete(sourceOf(standing));
  return [...lastWords.values()].filter(({ total }) => total !== standing.total);
}

function sumOf(amounts: readonly Amount[]): Amount {
  return {
    total: exactSum(amounts, ({ total }) => total).toNumber(),
    estimated: amounts.some(({ estimated }) => estimated),
  };
}

/** Whether a count of the whole incident is newer than that of every area. It then stands alone. */
export function standsAlone(tallies: ReadonlyMap<string, Pick<Tally, 'standing'>>): boolean {
  const whole = tallies.get(WHOLE)?.standing;
  if (!whole) return false;
  return [...tallies.values()].every(
    ({ standing }) => !standing || standing === whole || standing.entry.asOf < whole.entry.asOf,
  );
}

/** One figure. `counts` are in order of arrival. Two sources are never added; two areas are. */
export function tally(counts: readonly Count[]): Tallies {
  const byArea = groupBy(counts, ({ entry }) => areaKeyOf(entry));
  const own = new Map(
    [...byArea].map(([key, ofArea]) => {
      const earlier = oldestFirst(ofArea.filter(({ entry }) => entry.accepted));
      return [key, { standing: earlier.pop() ?? null, earlier }];
    }),
  );

  const inside = new Map<string, Count[]>([[WHOLE, []]]);
  for (const [key, { standing }] of own) {
    let counted = standing;
    for (const around of keysAround(key)) {
      const parts = inside.get(around) ?? [];
      inside.set(around, parts);
      if (counted) parts.push(counted);
      if (own.get(around)?.standing) counted = null;
    }
  }

  const whole = own.get(WHOLE)?.standing;
  const tallies = new Map<string, Tally>();
  for (const key of new Set([...own.keys(), ...inside.keys()])) {
    const { standing = null, earlier = [] } = own.get(key) ?? {};
    const counted = inside.get(key) ?? [];
    const parts = counted.length > 0 ? sumOf(counted) : null;
    const outweighed = key === WHOLE && standing && parts && parts.total >= standing.total && !standsAlone(own);
    const result = outweighed ? parts : (standing ?? parts);
    // Sending the same figure again is no news, and does not put a count that waits out of date.
    const first = earlier[earlier.findLastIndex(({ total }) => total !== standing?.total) + 1] ?? standing;
    const waiting = (byArea.get(key) ?? []).filter(
      ({ entry, total }) =>
        !entry.accepted &&
        total !== (key === WHOLE ? result : standing)?.total &&
        ![first, key === WHOLE ? null : whole].some((used) => used && entry.asOf < used.entry.asOf),
    );
    tallies.set(key, {
      standing,
      earlier,
      rivals: standing && !outweighed ? rivalsOf(standing, earlier) : [],
      waiting,
      parts,
      result,
    });
  }
  return tallies;
}

/** Each figure's counts, in the table's order, without those that another has been chosen over. */
export function countsByFigure(entries: readonly Entry[]): Map<string, Count[]> {
  const overruled = new Set(
    entries.flatMap(({ choices }) => choices.flatMap(({ figure, over }) => over.map((id) => `${id} ${figure}`))),
  );
  const counts = new Map<string, Count[]>();
  for (const entry of entries) {
    for (const { figure, total, estimated } of entry.cells) {
      if (overruled.size > 0 && overruled.has(`${entry.id} ${figure}`)) continue;
      const ofFigure = counts.get(figure) ?? [];
      counts.set(figure, ofFigure);
      ofFigure.push({ total, estimated, entry });
    }
  }
  return new Map([...counts].sort(([one], [other]) => byFigure(one, other)));
}

/** All that an incident's entries come to. */
export interface Reckoning {
  /** By figure, in the table's order. */
  readonly figures: ReadonlyMap<string, Tallies>;
  /** Every area that has an entry, by key. One with only a name is spelt as it last was. */
  readonly areas: ReadonlyMap<string, Area>;
}

/** `entries` are in order of arrival, and none is struck. */
export function reckon(entries: readonly Entry[]): Reckoning {
  return {
    figures: new Map([...countsByFigure(entries)].map(([figure, counts]) => [figure, tally(counts)])),
    areas: new Map(entries.flatMap(({ area }) => (area ? [[area.key, area]] : []))),
  };
}
