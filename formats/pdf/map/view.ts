/** Where on paper each place falls. Mercator keeps shapes and bearings true, and north straight up. */
import type { Feature, Position } from '../../files/geojson';

/** In points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In points, from the top left. */
export type Spot = readonly [x: number, y: number];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface View extends Size {
  readonly spotOf: (position: Position) => Spot;
  /** Its longitude runs on past 180 where the map crosses the antimeridian. */
  readonly positionAt: (spot: Spot) => Position;
  /** The ground that one point of paper covers, in the middle of the map. */
  readonly metresPerPoint: number;
}

const RADIAN = Math.PI / 180;
const METRES_PER_DEGREE = 111_195;

/** Mercator never reaches the poles. */
const HIGHEST_LATITUDE = 85;

/** The least ground that is shown across the map: around a lone point, and around anything else. */
const LEAST_METRES = { point: 2000, shape: 100 } as const;

/** The part of the frame that the features may fill. The rest is for their names, the scale and the arrow. */
const FILLED = 0.76;

/** In points: what the scale bar and the graticule's figures need, however small the map. */
const LEAST_SPARE_HEIGHT = 54;

function northing(latitude: number): number {
  const kept = Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, latitude));
  return Math.asinh(Math.tan(kept * RADIAN)) / RADIAN;
}

const latitudeAt = (north: number): number => Math.atan(Math.sinh(north * RADIAN)) / RADIAN;

/** The same longitude, within the 360 degrees from `west`. */
export function wrapped(longitude: number, west = -180): number {
  return longitude - 360 * Math.floor((longitude - west) / 360);
}

export function positionsOf({ points, lines, areas }: Feature): Position[] {
  return [points, lines.flat(), areas.flat(2)].flat();
}

export function boundsOf(spots: readonly Spot[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of spots) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { left, top, right, bottom };
}

/** Cuts the globe where nothing is, so that what lies across the antimeridian stays together. */
function unrolling(positions: readonly Position[]): (longitude: number) => number {
  const used = [...new Set(positions.map(([longitude]) => Math.floor(wrapped(longitude))))].sort((a, b) => a - b);
  const west = used.find((degree, at) => wrapped(degree - 1 - (used.at(at - 1) ?? 0), 0) >= 180);
  // Features that go more than half way round are drawn as they are written.
  return west === undefined ? (longitude) => longitude : (longitude) => wrapped(longitude, west - 90);
}

/** The view that shows all of these features, of which there is at least one. */
export function viewOf(features: readonly Feature[], { width, height }: Size): View {
  const positions = features.flatMap(positionsOf);
  const unrolled = unrolling(positions);
  const flat = ([longitude, latitude]: Position): Spot => [unrolled(longitude), -northing(latitude)];
  const { left, top, right, bottom } = boundsOf(positions.map(flat));
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];

  const metresPerDegree = METRES_PER_DEGREE * Math.cos(latitudeAt(middleY) * RADIAN);
  const least = LEAST_METRES[left === right && top === bottom ? 'point' : 'shape'] / metresPerDegree;
  const down = Math.max(height / 2, Math.min(FILLED * height, height - LEAST_SPARE_HEIGHT));
  const scale = Math.min((FILLED * width) / (right - left), down / (bottom - top), width / least);
  return {
    width,
    height,
    metresPerPoint: metresPerDegree / scale,
    spotOf(position) {
      const [x, y] = flat(position);
      return [width / 2 + (x - middleX) * scale, height / 2 + (y - middleY) * scale];
    },
    positionAt: ([x, y]) => [middleX + (x - width / 2) / scale, latitudeAt(-middleY - (y - height / 2) / scale)],
  };
}
