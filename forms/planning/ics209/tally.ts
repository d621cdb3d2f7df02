/** Turns many sources' figures for one row of the form into the one figure that the row shows. */
import type { Instant } from '../../../core/clock';
import { groupBy, sumOf } from '../../../core/collections';
import { covers, REGION_CODE } from '../../../core/regions/codes';
import { folded } from '../../../core/vocabulary/words';

export interface Figure {
  readonly source: string;
  readonly asOf: Instant;
  /** Null for the whole incident. */
  readonly area: string | null;
  readonly accepted: boolean;
  readonly total: number;
  readonly estimated: boolean;
}

export interface Doubt {
  readonly code: string;
  readonly message: string;
}

export interface Tally {
  /** Null where no figure has been accepted. */
  readonly figure: Pick<Figure, 'total' | 'estimated'> | null;
  readonly doubts: Doubt[];
}

const WHOLE = '';

const areaKey = ({ area }: Figure): string => (area === null ? WHOLE : folded(area).toUpperCase());

/** By the time of counting, not of arrival. Of two counted at the same moment, the later to arrive is the correction. */
function latestByArea(figures: readonly Figure[]): Map<string, Figure> {
  return new Map(
    [...groupBy(figures, areaKey)].map(([key, ofArea]) => [
      key,
      ofArea.reduce((latest, each) => (each.asOf >= latest.asOf ? each : latest)),
    ]),
  );
}

/** Warns of each unaccepted figure that is no older than what stands for its area, and differs from it. */
function unacceptedDoubts(figures: readonly Figure[], accepted: ReadonlyMap<string, Figure>, total?: number): Doubt[] {
  return figures.flatMap((figure) => {
    const key = areaKey(figure);
    const outdated = [accepted.get(key), accepted.get(WHOLE)].some((used) => used && figure.asOf < used.asOf);
    const agrees = figure.total === (key === WHOLE ? total : accepted.get(key)?.total);
    if (figure.accepted || outdated || agrees) return [];
    const where = figure.area === null ? '' : ` in ${figure.area}`;
    const message = `${figure.source} reports ${figure.total}${where} as of ${figure.asOf}, which has not been accepted.`;
    return [{ code: 'UNACCEPTED_FIGURES', message }];
  });
}

/** The areas to add up: those that lie inside no other reported one. */
function outermost(latest: ReadonlyMap<string, Figure>): { areas: Figure[]; doubts: Doubt[] } {
  const keys = [...latest.keys()].filter((key) => key !== WHOLE);
  // Two letters may be a place's name, so they are taken for a country only where they cover another code.
  const codes = keys.filter(
    (key) => REGION_CODE.test(key) && keys.some((other) => other.includes('.') && covers(key, other)),
  );
  const areas: Figure[] = [];
  const doubts: Doubt[] = [];
  for (const [key, figure] of latest) {
    if (key === WHOLE) continue;
    const [container] = codes.includes(key) ? codes.filter((code) => code !== key && covers(code, key)).sort() : [];
    const outer = container === undefined ? undefined : latest.get(container);
    if (!outer) areas.push(figure);
    else if (figure.total > outer.total && figure.asOf >= outer.asOf) {
      const message = `${key} reports ${figure.total}, more than the ${outer.total} used for ${areaKey(outer)}, which contains it.`;
      doubts.push({ code: 'FIGURES_DIFFER', message });
    }
  }
  if (codes.length > 0 && codes.length < keys.length) {
    const message =
      'Areas are given both by region code and by name. They were added: check that none lies inside another.';
    doubts.push({ code: 'AREAS_MAY_OVERLAP', message });
  }
  return { areas, doubts };
}

/** Weighs the figure for the whole incident against the sum of its areas. */
function weigh(latest: ReadonlyMap<string, Figure>): Tally {
  const whole = latest.get(WHOLE);
  if (whole && [...latest.values()].every((each) => each === whole || each.asOf < whole.asOf)) {
    return { figure: whole, doubts: [] };
  }
  const { areas, doubts } = outermost(latest);
  if (areas.length === 0) return { figure: null, doubts };

  const sum = { total: sumOf(areas, ({ total }) => total), estimated: areas.some(({ estimated }) => estimated) };
  if (whole && whole.total !== sum.total) {
    const message = `The areas add up to ${sum.total}, but ${whole.source} gave ${whole.total} for the whole incident. The larger is used.`;
    doubts.push({ code: 'FIGURES_DIFFER', message });
  }
  return { figure: whole && whole.total > sum.total ? whole : sum, doubts };
}

/** `figures` are in order of arrival. Two sources are never added; two areas are. */
export function tally(figures: readonly Figure[]): Tally {
  const latest = latestByArea(figures.filter(({ accepted }) => accepted));
  const { figure, doubts } = weigh(latest);
  return { figure, doubts: [...unacceptedDoubts(figures, latest, figure?.total), ...doubts] };
}
