/** Features as SVG, with no more detail than paper can show. */
import { sumOf } from '../../../core/collections';
import type { Feature, Position } from '../../files/geojson';
import { INK } from '../look';
import type { Named } from './lettering';
import { boundsOf, positionsOf, type Bounds, type Spot, type View } from './view';

/** In points: finer than a printer's dot. */
const FINEST_GRID = 0.125;

/** About 40,000 corners. More would make a page slow to print, and show nothing more. */
const MOST_PATH_CHARACTERS = 500_000;
/** What a path costs however short it is. */
const ELEMENT_CHARACTERS = 40;

/** Smaller than this, in points, a shape would be overlooked, so it is ringed. */
const SPECK = 6;

/** How a point is marked, as a path from its spot. Each differs in shape, for black-and-white copies. */
const SYMBOLS = {
  dot: { path: 'm-2.5 0a2.5 2.5 0 1 0 5 0a2.5 2.5 0 1 0 -5 0z', fill: INK.text },
  incident: { path: 'm0 -6l1.5 4.1h4.3l-3.4 2.7l1.2 4.2l-3.6 -2.5l-3.6 2.5l1.2 -4.2l-3.4 -2.7h4.3z', fill: INK.alert },
  facility: { path: 'm-3 -3h6v6h-6z', fill: '#0b4f9e' },
} as const;
const RING = 'm-5 0a5 5 0 1 0 10 0a5 5 0 1 0 -10 0z';

export interface MapFeature extends Feature {
  readonly symbol?: keyof typeof SYMBOLS;
}

const PAINT = {
  area: `fill="${INK.alert}" fill-opacity="0.16" fill-rule="evenodd" stroke="${INK.alert}" stroke-width="1.1"`,
  line: 'fill="none" stroke="#0b4f9e" stroke-width="1.4" stroke-linecap="round"',
  ring: `fill="none" stroke="${INK.alert}" stroke-width="1"`,
} as const;

/** Snaps a path to a grid, and leaves out the corners that then coincide. */
function traced(spots: readonly Spot[], grid: number): string {
  const corners = spots.map((spot) => spot.map((each) => Math.round(each / grid) * grid).join(' '));
  return `M${corners.filter((corner, at) => corner !== corners[at - 1]).join('L')}`;
}

const extentOf = ({ left, top, right, bottom }: Bounds): number => Math.max(right - left, bottom - top);
const middleOf = ({ left, top, right, bottom }: Bounds): Spot => [(left + right) / 2, (top + bottom) / 2];

export function isSpeck(view: View, feature: Feature): boolean {
  return feature.points.length === 0 && extentOf(boundsOf(positionsOf(feature).map(view.spotOf))) < SPECK;
}

function elementsOf(view: View, features: readonly MapFeature[], grid: number): [path: string, paint: string][] {
  const trace = (positions: readonly Position[]): string => traced(positions.map(view.spotOf), grid);
  const all = (paint: string, paths: (feature: MapFeature) => string[]): [string, string][] =>
    [...new Set(features.flatMap(paths))].map((path) => [path, paint]);
  const symbols = Object.entries(SYMBOLS).flatMap(([name, { path, fill }]) =>
    all(`fill="${fill}" stroke="white" stroke-width="0.5"`, ({ points, symbol = 'dot' }) =>
      symbol === name ? points.map((point) => trace([point]) + path) : [],
    ),
  );
  return [
    ...all(PAINT.area, ({ areas }) => areas.map((rings) => rings.map((ring) => `${trace(ring)}z`).join(''))),
    ...all(PAINT.line, ({ lines }) => lines.map(trace)),
    ...all(PAINT.ring, (each) => (isSpeck(view, each) ? [trace(positionsOf(each).slice(0, 1)) + RING] : [])),
    ...symbols,
  ];
}

/** Areas, then lines, then points. A file with too much in it is drawn on an ever coarser grid until it fits. */
export function shapesOn(view: View, features: readonly MapFeature[]): { svg: string; isCoarse: boolean } {
  for (let grid = FINEST_GRID; ;) {
    const elements = elementsOf(view, features, grid);
    const excess = sumOf(elements, ([path]) => path.length + ELEMENT_CHARACTERS) / MOST_PATH_CHARACTERS;
    if (excess > 1) {
      grid *= excess > 4 ? 4 : 2;
      continue;
    }
    const svg = elements.map(([path, paint]) => `<path d="${path}" ${paint} stroke-linejoin="round"/>`).join('');
    return { svg, isCoarse: grid > 1 };
  }
}

/** The middle of the widest stretch of an area, half way down it. The middle of its box can lie outside it. */
function spotWithin(rings: readonly Spot[][]): Spot {
  const [x, y] = middleOf(boundsOf(rings[0] ?? []));
  const crossings = rings.flatMap((ring) =>
    ring.flatMap(([x1, y1], at) => {
      const [x2, y2] = ring.at(at - 1) ?? [x1, y1];
      return y1 > y === y2 > y ? [] : x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
    }),
  );
  crossings.sort((a, b) => a - b);
  const stretches = crossings.flatMap((from, at) => (at % 2 ? [] : { from, to: crossings[at + 1] ?? from }));
  const [{ from, to } = { from: x, to: x }] = stretches.sort((a, b) => b.to - b.from - (a.to - a.from));
  return [(from + to) / 2, y];
}

/** Where a feature's name belongs: in its largest area, half way along its first line, or beside its first point. */
export function namedOn(view: View, { name, points, lines: [line = []], areas }: Feature): Named[] {
  if (name === null) return [];
  const [largest] = areas
    .map((rings) => rings.map((ring) => ring.map(view.spotOf)))
    .map((rings) => ({ rings, extent: extentOf(boundsOf(rings[0] ?? [])) }))
    .sort((a, b) => b.extent - a.extent);
  if (largest) {
    const clearance = largest.extent > 50 ? 0 : largest.extent / 2 + 3;
    return [{ name, spot: spotWithin(largest.rings), clearance }];
  }
  const middle = line.length > 0 ? line.slice((line.length - 1) >> 1, (line.length >> 1) + 1) : points.slice(0, 1);
  return [{ name, spot: middleOf(boundsOf(middle.map(view.spotOf))), clearance: 5 }];
}
