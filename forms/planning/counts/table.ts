/** The count table: what stands in each area, and behind it. */
import type { Instant } from '../../../core/clock';
import { distinct } from '../../../core/collections';
import { Exact } from '../../../core/values/exact';
import { covers, scopesOf } from '../../../domain/regions/codes';
import { findRegion, REGION_LEVELS, searchRegions } from '../../../domain/regions/indonesia';
import { byKey } from '../ics209/areas';
import { figureOf, FIXED_FIGURES } from './figure';
import { areaWithCode, referenceTo, type Area } from './places';
import { questionsAbout, type Question } from './questions';
import type { Reported } from './reported';
import type { CountedArea, FigureQuestion, FigureTable, SourcedCount, TableCell } from './table-types';
import { areaKeyOf, keysAround, reckon, WHOLE, type Count, type Entry, type Reckoning } from './tally';

/** What counts are read against. */
export interface Setting {
  readonly regions: readonly string[];
  readonly timeZone: string;
  readonly last: Reported | null;
}

function describeRegion(region: string): CountedArea['candidates'][number] {
  const { name = region, level } = findRegion(region) ?? {};
  return { region, name, level, around: findRegion(scopesOf(region).at(-2) ?? '')?.name };
}

export function shownArea(area: Area): CountedArea {
  const { key, name, region, within, standing, candidates } = area;
  const place = region ? describeRegion(region) : { name, around: within && describeRegion(within).name };
  return { ...place, key, standing, reference: referenceTo(area), candidates: candidates.map(describeRegion) };
}

export function shownCount({ total, estimated, entry: { id, source, asOf } }: Count): SourcedCount {
  return { figureReportId: id, total, estimated, source, asOf };
}

/** One sentence may go by two codes, and is asked once. */
export function shownQuestions(questions: readonly Question[]): FigureQuestion[] {
  const once = new Map(questions.map((question) => [`${question.areaKey} ${question.wording.en}`, question]));
  return [...once.values()].map((question) => ({ ...question, areaKey: question.areaKey || null }));
}

function cellsIn({ figures }: Reckoning, areaKey: string, last: Reported | null): TableCell[] {
  return [...figures].flatMap(([figure, tallies]) => {
    const { standing, result, parts, rivals = [], waiting = [] } = tallies.get(areaKey) ?? {};
    if (!result && waiting.length === 0) return [];
    const compared = last && result && (last.hasAreas || areaKey === WHOLE);
    return {
      figure,
      total: result?.total,
      estimated: result?.estimated ?? false,
      count: standing && standing === result ? shownCount(standing) : null,
      parts: parts?.total,
      change: compared ? new Exact(result.total).minus(last.totalOf(figure, areaKey) ?? 0).toNumber() : null,
      rivals: rivals.map(shownCount),
      waiting: waiting.map(shownCount),
    };
  });
}

/** Who might be expected to report: a regency's districts, a district's villages. */
function partsOf(code: string): string[] {
  const level = findRegion(code)?.level;
  const below = level && REGION_LEVELS[REGION_LEVELS.indexOf(level) + 1];
  return below ? searchRegions({ within: code, level: below }).map((region) => region.code) : [code];
}

/** A region that holds all the rest would only repeat the totals, and has no row unless it has an entry. */
function areasListed({ areas }: Reckoning, regions: readonly string[]): Area[] {
  const expected = regions.flatMap((code) =>
    regions.some((other) => other !== code && covers(code, other)) ? [] : partsOf(code),
  );
  const listed = new Map([
    ...expected.map((code) => areaWithCode(code)).map((area) => [area.key, area] as const),
    ...areas,
  ]);
  const nested = [...listed.keys()].filter((key) => key.includes('.'));
  for (const code of distinct(nested.flatMap((key) => keysAround(key).slice(0, -1)))) {
    const holdsAll = findRegion(code)?.level !== 'DISTRICT' && nested.every((key) => covers(code, key));
    if (!holdsAll && !listed.has(code)) listed.set(code, areaWithCode(code));
  }
  return [...listed.values()].sort((one, other) => byKey(one.key, other.key));
}

function lastCounted(entries: readonly Entry[]): Map<string, Instant> {
  const latest = new Map<string, Instant>();
  const note = (key: string, asOf: Instant): unknown => asOf > (latest.get(key) ?? '') && latest.set(key, asOf);
  for (const entry of entries) note(areaKeyOf(entry), entry.asOf);
  for (const [key, asOf] of [...latest]) for (const around of keysAround(key)) note(around, asOf);
  return latest;
}

export function tableOf(entries: readonly Entry[], { regions, timeZone, last }: Setting): FigureTable {
  const reckoning = reckon(entries);
  const areas = areasListed(reckoning, regions);
  const keys = new Set(areas.map(({ key }) => key));
  const latest = lastCounted(entries);
  const measures = [...reckoning.figures.keys()].map(figureOf).filter(({ unit }) => unit !== null);
  return {
    figures: [...FIXED_FIGURES, ...measures],
    totals: cellsIn(reckoning, WHOLE, last),
    rows: areas.map((area) => ({
      area: shownArea(area),
      depth: keysAround(area.key).filter((key) => keys.has(key)).length,
      lastCountedAt: latest.get(area.key),
      cells: cellsIn(reckoning, area.key, last),
    })),
    questions: shownQuestions(questionsAbout(reckoning, last, timeZone)),
  };
}
