/** A sketch map that needs no base layer, and so no network. */
import type { Content } from 'pdfmake/interfaces';
import { batchesOf } from '../../../core/collections';
import type { Point } from '../../../core/values/measures';
import { featuresOf, type Position } from '../../files/geojson';
import type { PrintedIncident } from '../job';
import { INK } from '../look';
import type { Pen } from '../pen';
import { furnished, graticule, northArrow, scaleBar } from './furniture';
import { namesOn } from './lettering';
import { isSpeck, namedOn, shapesOn, type MapFeature } from './shapes';
import { positionsOf, viewOf, type Size } from './view';

const SAYS = {
  datum: { en: 'WGS 84, Mercator.', id: 'WGS 84, Mercator.' },
  wide: { en: 'The scale holds at the middle of the map only.', id: 'Skala hanya berlaku di tengah peta.' },
  coarse: { en: 'Shapes are much simplified.', id: 'Bentuk sangat disederhanakan.' },
  unnamed: { en: 'Names left out for lack of room:', id: 'Nama yang tidak muat:' },
  incident: { en: 'Star: the incident’s location.', id: 'Bintang: lokasi kejadian.' },
  facility: { en: 'Square: a facility.', id: 'Persegi: fasilitas.' },
  perimeter: { en: 'Shaded: the incident’s perimeter.', id: 'Berwarna: perimeter insiden.' },
} as const;

/** From this height, in metres, Mercator's scale differs by some percent between the top and the bottom. */
const WIDE = 500_000;

const CLOSE_UPS = { most: 6, across: 3, gap: 4, leastMapHeight: 300 } as const;

/** Left under a map for its notes, in points. */
const NOTES_HEIGHT = 20;

function frameOf(pen: Pen, features: readonly MapFeature[], size: Size): { drawn: Content; notes: string[] } {
  const { width, height } = size;
  const view = viewOf(features, size);
  const grid = graticule(pen, view);
  const shapes = shapesOn(view, features);
  const named = features.flatMap((feature) => namedOn(view, feature));
  const marks = features
    .flatMap((feature) => (isSpeck(view, feature) ? positionsOf(feature) : feature.points).slice(0, 1).map(view.spotOf))
    .map(([x, y]) => ({ left: x - 4, top: y - 4, right: x + 4, bottom: y + 4 }));
  const names = namesOn(view, named, [...furnished(view), ...marks]);
  const edge = `<rect x="0.4" y="0.4" width="${width - 0.8}" height="${height - 0.8}" fill="none" stroke="${INK.rule}" stroke-width="0.6"/>`;
  const layers = [grid.lines, shapes.svg, grid.figures, names.svg, scaleBar(pen, view), northArrow(pen, view), edge];
  return {
    drawn: {
      svg: `<svg width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">${layers.join('')}</svg>`,
    },
    notes: [
      view.metresPerPoint * height > WIDE ? pen.say(SAYS.wide) : [],
      shapes.isCoarse ? pen.say(SAYS.coarse) : [],
      names.unnamed > 0 ? `${pen.say(SAYS.unnamed)} ${pen.number(names.unnamed)}.` : [],
    ].flat(),
  };
}

/** A few areas that lie far apart are specks on one map, so each also gets a small map of its own. */
function closeUpsAmong(features: readonly MapFeature[], size: Size): MapFeature[] {
  if (size.height < CLOSE_UPS.leastMapHeight) return [];
  const view = viewOf(features, size);
  const specks = features.filter((feature) => feature.areas.length > 0 && isSpeck(view, feature));
  return features.length > 1 && specks.length <= CLOSE_UPS.most ? specks : [];
}

/** One or more features, fitted to a size, with a graticule, a scale bar and a north arrow. `key` explains its signs. */
export function mapOf(pen: Pen, features: readonly MapFeature[], size: Size, key: readonly string[] = []): Content {
  const { across, gap } = CLOSE_UPS;
  const rows = batchesOf(closeUpsAmong(features, size), across);
  const small = { width: (size.width - (across - 1) * gap) / across, height: size.height / 4 };
  const height = size.height - NOTES_HEIGHT - rows.length * (small.height + gap);
  const { drawn, notes } = frameOf(pen, features, { width: size.width, height });
  return [
    drawn,
    ...rows.map((row) => ({
      columns: row.map((feature) => ({ width: small.width, stack: [frameOf(pen, [feature], small).drawn] })),
      columnGap: gap,
      marginTop: gap,
    })),
    { text: [...key, pen.say(SAYS.datum), ...notes].join(' '), style: 'caption', marginTop: 2 },
  ];
}

function marked(symbol: MapFeature['symbol'], name: string | null, { longitude, latitude }: Point): MapFeature {
  return { name, symbol, points: [[longitude, latitude] satisfies Position], lines: [], areas: [] };
}

/** An incident's perimeter, its point and its facilities; or null where none of them is known. */
export function incidentMap(
  pen: Pen,
  { perimeter, point, facilities = [] }: Pick<PrintedIncident, 'perimeter' | 'point' | 'facilities'>,
  size: Size,
): Content | null {
  const layers = [
    { says: SAYS.perimeter, features: perimeter ? featuresOf(perimeter) : [] },
    { says: SAYS.incident, features: point ? [marked('incident', null, point)] : [] },
    { says: SAYS.facility, features: facilities.map((each) => marked('facility', each.name, each.point)) },
  ].filter(({ features }) => features.length > 0);
  if (layers.length === 0) return null;
  const key = layers.map(({ says }) => pen.say(says));
  return mapOf(
    pen,
    layers.flatMap(({ features }) => features),
    size,
    key,
  );
}
