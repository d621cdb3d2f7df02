import simplify from 'simplify-js';
import { sumOf } from '../../../core/collections';
import type { Geometry, Ring } from '../../../core/values/geometry';

/** About 4 KB of JSON: a second or so on a dial-up line. */
export const MOST_POSITIONS = 200;

/** Douglas-Peucker recurses, and takes quadratic time, on a saw-toothed edge. So it is given about this many at most. */
const MOST_TO_WEIGH = 2000;
/** Thinning never takes a ring below this, so that only the tolerance decides which rings are dropped. */
const FEWEST_WHEN_THINNED = 16;

/** Five decimals of a degree are about a metre. */
const PRECISION = 1e5;

const round = (degrees: number): number => Math.round(degrees * PRECISION) / PRECISION;

const positionsIn = (polygons: readonly Ring[][]): number => sumOf(polygons.flat(), (ring) => ring.length);

/** Keeps evenly spaced positions of each ring, and its last, which closes it. */
function thin(polygons: readonly Ring[][]): Ring[][] {
  const widestStep = Math.ceil(positionsIn(polygons) / MOST_TO_WEIGH);
  return polygons.map((rings) =>
    rings.map((ring) => {
      const step = Math.max(1, Math.min(widestStep, Math.floor(ring.length / FEWEST_WHEN_THINNED)));
      return ring.filter((_, index) => index % step === 0 || index === ring.length - 1);
    }),
  );
}

/** A ring smaller than the tolerance collapses, and is dropped; a polygon goes with its outer ring. */
function simplifyPolygon(rings: readonly Ring[], tolerance: number): Ring[][] {
  const simplified = rings.map((ring): Ring => {
    const points = ring.map(([x, y]) => ({ x, y }));
    return simplify(points, tolerance).map(({ x, y }) => [round(x), round(y)]);
  });
  const kept = simplified.filter((ring) => ring.length >= 4);
  return kept[0] === simplified[0] ? [kept] : [];
}

function boundingBox(polygons: readonly Ring[][]): Ring {
  let [west, south, east, north] = [180, 90, -180, -90];
  for (const [x, y] of polygons.flat(2)) {
    [west, south, east, north] = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
  }
  // prettier-ignore
  return [[west, south], [east, south], [east, north], [west, north], [west, south]];
}

/** The outline in at most `MOST_POSITIONS` positions. A scatter of specks, with no outline to keep, becomes its box. */
export function simplifyPerimeter(geometry: Geometry): Geometry {
  const original = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  if (positionsIn(original) <= MOST_POSITIONS) return geometry;

  let polygons = thin(original);
  for (let tolerance = 1 / PRECISION; positionsIn(polygons) > MOST_POSITIONS; tolerance *= 1.5) {
    polygons = polygons.flatMap((rings) => simplifyPolygon(rings, tolerance));
  }
  const [first = [boundingBox(original)], ...others] = polygons;
  return others.length === 0
    ? { type: 'Polygon', coordinates: first }
    : { type: 'MultiPolygon', coordinates: polygons };
}
