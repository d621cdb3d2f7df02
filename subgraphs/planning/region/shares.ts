/** Cuts each of a report's figures into shares by place. A figure's shares never overlap, and add up to it exactly. */
import { groupBy, sumOf } from '../../../core/collections';
import { covers } from '../../../domain/regions/codes';
import { containerOf, keyOf } from '../../../forms/planning/ics209/areas';
import type { Ics209Values } from '../../../forms/planning/ics209/form';

/** What is totalled, each with its block. */
export const SUBJECTS = {
  public: 31,
  responders: 32,
  structures: 30,
  affected: 31,
  affectedHouseholds: 31,
  displacedHouseholds: 31,
  personnel: 52,
  costs: 45,
} as const;
export type Subject = keyof typeof SUBJECTS;

const POPULATION = ['affected', 'affectedHouseholds', 'displacedHouseholds'] as const;

export const WHOLE_FIELDS = [
  ...(['publicStatus', 'responderStatus', 'structures', 'totalPersonnel', 'costToDate'] as const),
  ...POPULATION,
];
export const AREA_FIELDS = ['publicByArea', 'structuresByArea'] as const;

export interface Share {
  readonly subject: Subject;
  /** Which of the subject's figures: a condition, a kind of structure and its state, or a currency. */
  readonly row: string;
  /** The narrowest region that it is known to lie in. */
  readonly region: string | null;
  /** Money is exact, as text. */
  readonly total: number | string;
  readonly estimated: boolean;
  /** It is the report's whole figure, of which no area accounts for any. */
  readonly undivided?: boolean;
}

type Count = Share & { readonly total: number };
/** `key` also tells apart the hamlets of one village, which have the same region. */
type AreaCount = Count & { readonly key: string };
type People = readonly { condition: string; total: number; estimated?: boolean | null }[] | null | undefined;
type Counts = Pick<Ics209Values, 'structures' | (typeof POPULATION)[number]> & {
  readonly public?: People;
  readonly responders?: People;
  readonly personnel?: number | null;
};

export const structureRow = (category: string, state: string): string => `${category} ${state}`;

function countsIn(counts: Counts, region: string | null): Count[] {
  const found: Count[] = [];
  for (const subject of ['public', 'responders'] as const) {
    for (const { condition, total, estimated } of counts[subject] ?? []) {
      found.push({ subject, row: condition, region, total, estimated: estimated ?? false });
    }
  }
  for (const { category, state, total } of counts.structures ?? []) {
    found.push({ subject: 'structures', row: structureRow(category, state), region, total, estimated: false });
  }
  for (const subject of [...POPULATION, 'personnel'] as const) {
    const total = counts[subject];
    if (total != null) found.push({ subject, row: '', region, total, estimated: false });
  }
  return found;
}

/**
 * What its parts leave over stays with a count. Parts that add up to more than it are passed over: the report has used
 * the count, and nothing says which of them is too high.
 */
function divide(whole: Count, areas: readonly AreaCount[]): Count[] {
  const keys = new Set(areas.map(({ key }) => key));
  const inside = groupBy(areas, ({ key }) => containerOf(key, keys));
  const cut = (count: Count, parts: readonly AreaCount[] | undefined): Count[] | null => {
    const rest = count.total - sumOf(parts ?? [], ({ total }) => total);
    if (!parts || rest < 0) return null;
    const placed = parts.flatMap((part) => cut(part, inside.get(part.key)) ?? part);
    return rest > 0 ? [...placed, { ...count, total: rest }] : placed;
  };
  return cut(whole, inside.get(null)) ?? [{ ...whole, undivided: true }];
}

/** A place with only a name counts towards the region that it is known to lie in. */
function countsByArea({ publicByArea, structuresByArea }: Partial<Ics209Values>): AreaCount[] {
  return [...(publicByArea ?? []), ...(structuresByArea ?? [])].flatMap((area) => {
    const [region, key] = [area.region ?? area.within, keyOf(area)];
    return region ? countsIn(area, region).map((count) => ({ ...count, key })) : [];
  });
}

/** `home` is the narrowest region that holds the whole incident. What no area accounts for lies somewhere in it. */
export function sharesOf(values: Partial<Ics209Values>, home: string | null): Share[] {
  const { publicStatus, responderStatus, totalPersonnel, structures, costToDate: cost } = values;
  const { affected, affectedHouseholds, displacedHouseholds } = values;
  const people = { public: publicStatus?.rows, responders: responderStatus?.rows, personnel: totalPersonnel };
  const wholes = countsIn({ ...people, structures, affected, affectedHouseholds, displacedHouseholds }, home);

  const figureOf = ({ subject, row }: Count): string => `${subject} ${row}`;
  const byFigure = groupBy(countsByArea(values), figureOf);
  const shares: Share[] = wholes
    .flatMap((whole) => divide(whole, byFigure.get(figureOf(whole)) ?? []))
    // An area that is wider than the incident says less about where than the incident does.
    .map((share) => (home && share.region && covers(share.region, home) ? { ...share, region: home } : share));
  if (!cost) return shares;
  const { currency: row, amount: total } = cost;
  return [...shares, { subject: 'costs', row, region: home, total, estimated: false, undivided: true }];
}
