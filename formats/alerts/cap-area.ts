import { distinct, groupBy, sumOf } from '../../core/collections';
import { geometry, type Ring } from '../../core/values/geometry';
import { point, type Point } from '../../core/values/measures';
import type { XmlNode } from '../xml/read';
import { provinceNamed, regionOfGeocode } from './places';
import { asText, type AlertCircle, type AlertContent } from './record';

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)`;
const PAIR = new RegExp(`^(${NUMBER}),(${NUMBER})$`);

const wordsIn = (text: string): string[] => text.split(/\s+/).join(' ').replace(/ ?, ?/g, ',').trim().split(' ');

/** From "latitude,longitude". */
export function pointIn(text: string): Point | null {
  const [, latitude, longitude] = PAIR.exec(wordsIn(text)[0] ?? '') ?? [];
  return point.schema.safeParse({ latitude: Number(latitude), longitude: Number(longitude) }).data ?? null;
}

/** A ring that its sender forgot to close is closed. */
function ringIn(text: string): Ring | null {
  const points = wordsIn(text).map(pointIn);
  if (!points.every((each) => each !== null)) return null;
  const open: Ring = points.map(({ longitude, latitude }) => [longitude, latitude]);
  const ring = String(open[0]) === String(open.at(-1)) ? open : [...open, ...open.slice(0, 1)];
  return geometry.schema.safeParse({ type: 'Polygon', coordinates: [ring] }).success ? ring : null;
}

function circleIn(text: string): AlertCircle | null {
  const [center, radiusKm] = [pointIn(text), Number(wordsIn(text)[1])];
  return center && Number.isFinite(radiusKm) && radiusKm >= 0 ? { center, radiusKm } : null;
}

/** The shoelace formula, on degrees as if they were flat. */
function centroidOf(ring: Ring): Point & { size: number } {
  const edges = ring.map(([x1, y1], index) => {
    const [x2, y2] = ring[index + 1] ?? [x1, y1];
    return { x: x1 + x2, y: y1 + y2, cross: x1 * y2 - x2 * y1 };
  });
  const twiceArea = sumOf(edges, ({ cross }) => cross);
  const mean = (axis: 'x' | 'y'): number =>
    Number((sumOf(edges, (edge) => edge[axis] * edge.cross) / (3 * twiceArea)).toFixed(5));
  return { latitude: mean('y'), longitude: mean('x'), size: Math.abs(twiceArea) };
}

/** Across the date line, degrees are not flat enough: the middle would be half the world away. */
const crossesDateLine = (ring: Ring): boolean =>
  ring.some(([longitude], index) => Math.abs(longitude - (ring[index + 1]?.[0] ?? longitude)) > 180);

function middleOf(rings: readonly Ring[]): Point | null {
  const centroids = rings.filter((ring) => !crossesDateLine(ring)).map(centroidOf);
  return point.schema.safeParse(centroids.sort((one, other) => other.size - one.size)[0]).data ?? null;
}

/** The name and value of each parameter, geocode or event code. */
export function pairsIn(node: XmlNode, name: string): [name: string, value: string][] {
  return node.all(name).map((pair) => [pair.text('valueName') ?? '', pair.text('value') ?? '']);
}

type Whereabouts = Pick<AlertContent, 'areaDescription' | 'regions' | 'point' | 'area' | 'circles' | 'omissions'>;

/** All the areas of all its parts together. Names are taken for Indonesia's provinces only if it is from there. */
export function whereaboutsOf(infos: readonly XmlNode[], indonesian: boolean): Whereabouts {
  const areas = infos.flatMap((info) => info.all('area'));
  const each = (name: string): string[] => distinct(areas.flatMap((area) => area.texts(name)));
  const [names, givenRings, givenCircles] = [
    each('areaDesc'),
    each('polygon').map(ringIn),
    each('circle').map(circleIn),
  ];
  const rings = givenRings.filter((ring) => ring !== null);
  const circles = givenCircles.filter((circle) => circle !== null);
  const epicenter = new Map(infos.flatMap((info) => pairsIn(info, 'parameter'))).get('EventLatLon');

  const regions = [...groupBy(areas, (area) => area.text('areaDesc') ?? '')].map(([name, alike]) => {
    const geocodes = alike.flatMap((area) => pairsIn(area, 'geocode'));
    const coded = geocodes.flatMap(([scheme, code]) => regionOfGeocode(scheme, code) ?? []);
    return coded.length > 0 || !indonesian ? coded : [provinceNamed(name) ?? []].flat();
  });
  return {
    areaDescription: asText(names.join('; ')) || null,
    // With one area unplaced, the others' regions would hide the alert from that area's center.
    regions: regions.every((found) => found.length > 0) ? distinct(regions.flat()) : [],
    point: pointIn(epicenter ?? '') ?? circles[0]?.center ?? middleOf(rings),
    area: rings.length > 0 ? { type: 'MultiPolygon', coordinates: rings.map((ring) => [ring]) } : null,
    circles,
    omissions: [
      ...(givenRings.includes(null) ? ['A polygon is not three or more pairs of latitude,longitude.'] : []),
      ...(givenCircles.includes(null) ? ['A circle is not latitude,longitude and a radius.'] : []),
    ],
  };
}
