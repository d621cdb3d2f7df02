/** GeoJSON (RFC 7946), as GIS tools and editors really save it, read into the few shapes that a map draws. */
import { messageOf } from '../../core/errors';
import { decodeText } from '../tables/encoding';
import { BadFile } from '../tables/problems';

export type Position = readonly [longitude: number, latitude: number];

export interface Feature {
  readonly name: string | null;
  readonly points: Position[];
  readonly lines: Position[][];
  /** Each is its outline, then its holes. */
  readonly areas: Position[][][];
}

type Json = Partial<Record<string, unknown>>;

const DEEPEST_COLLECTION = 8;

/** The properties that can hold a feature's name, the likeliest first. NAMOBJ is that of Indonesia's base maps. */
const NAME_KEYS = [/^(name|nama|label|title|namobj)$/i, /incident_?name$/i, /(name|nama)$|^(name|nama)_/i];

/** What the `crs` member of older GeoJSON calls degrees of longitude and latitude: WGS 84, and datums close to it. */
const IN_DEGREES = /CRS:?8[34]h?$|\D(4326|4979|4269|4258|4283|4755|9470)$/i;

const SAVE_AS_WGS84 = 'Export it again in WGS 84 (EPSG:4326).';

const isObject = (value: unknown): value is Json => typeof value === 'object' && !!value && !Array.isArray(value);

const fault = (path: string, problem: string): BadFile => BadFile.because(`In this GeoJSON, ${path} ${problem}`);

function each<T>(value: unknown, path: string, read: (item: unknown, path: string) => T): T[] {
  if (!Array.isArray(value)) throw fault(path, 'must be a list.');
  return value.map((item, index) => read(item, `${path}[${index}]`));
}

function positionAt(value: unknown, path: string): Position {
  const [longitude, latitude] = Array.isArray(value) ? (value as unknown[]) : [];
  if (typeof longitude !== 'number' || typeof latitude !== 'number') {
    throw fault(path, 'must be two numbers: a longitude, then a latitude.');
  }
  // Longitudes run on past 180 in files that cross the antimeridian.
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) return [longitude, latitude];
  const isSwapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180;
  const remedy = isSwapped ? 'Put the longitude first.' : SAVE_AS_WGS84;
  throw fault(path, `is [${longitude}, ${latitude}], which is not a longitude and a latitude. ${remedy}`);
}

function pathOf(least: number): (value: unknown, path: string) => Position[] {
  return (value, path) => {
    const positions = each(value, path, positionAt);
    if (positions.length < least) throw fault(path, `must have ${least} positions or more.`);
    return positions;
  };
}

const lineAt = pathOf(2);
/** A ring that does not end where it starts is closed when it is drawn. */
const areaAt = (value: unknown, path: string): Position[][] => each(value, path, pathOf(3));

function shapesOf(geometry: unknown, path: string, depth = 0): Partial<Feature>[] {
  if (geometry == null) return [];
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as Json);
  if (Array.isArray(coordinates) && coordinates.length === 0) return [];
  const at = `${path}coordinates`;
  switch (type) {
    case 'Point':
      return [{ points: [positionAt(coordinates, at)] }];
    case 'MultiPoint':
      return [{ points: each(coordinates, at, positionAt) }];
    case 'LineString':
      return [{ lines: [lineAt(coordinates, at)] }];
    case 'MultiLineString':
      return [{ lines: each(coordinates, at, lineAt) }];
    case 'Polygon':
      return [{ areas: [areaAt(coordinates, at)] }];
    case 'MultiPolygon':
      return [{ areas: each(coordinates, at, areaAt).filter((rings) => rings.length > 0) }];
    case 'GeometryCollection':
      if (depth === DEEPEST_COLLECTION) throw fault(`${path}geometries`, 'is nested too deeply.');
      return each(geometries, `${path}geometries`, (item, where) => shapesOf(item, `${where}.`, depth + 1)).flat();
    default:
      throw fault(
        `${path}type`,
        'must name a feature or a geometry exactly, such as Feature, FeatureCollection or Polygon.',
      );
  }
}

function nameIn(properties: unknown): string | null {
  const named = Object.entries(isObject(properties) ? properties : {}).flatMap(([key, value]) => {
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    const name = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    return name ? { key: key.trim(), name: name.normalize('NFC') } : [];
  });
  return NAME_KEYS.flatMap((pattern) => named.filter(({ key }) => pattern.test(key)))[0]?.name ?? null;
}

function featureAt(value: unknown, path: string): Feature {
  const isFeature = isObject(value) && value.type === 'Feature';
  const shapes = isFeature ? shapesOf(value.geometry, `${path}geometry.`) : shapesOf(value, path);
  return {
    name: isFeature ? nameIn(value.properties) : null,
    points: shapes.flatMap(({ points = [] }) => points),
    lines: shapes.flatMap(({ lines = [] }) => lines),
    areas: shapes.flatMap(({ areas = [] }) => areas),
  };
}

function requireDegrees({ crs }: Json): void {
  const name = isObject(crs) && isObject(crs.properties) ? crs.properties.name : undefined;
  if (typeof name === 'string' && !IN_DEGREES.test(name.trim())) {
    throw fault('crs', `is ${name.slice(0, 60)}. ${SAVE_AS_WGS84}`);
  }
}

/** The features that have something to draw. */
export function featuresOf(json: unknown): Feature[] {
  if (isObject(json)) requireDegrees(json);
  const features =
    isObject(json) && json.type === 'FeatureCollection'
      ? each(json.features, 'features', (item, path) => featureAt(item, `${path}.`))
      : [featureAt(json, '')];
  return features.filter(({ points, lines, areas }) => points.length + lines.length + areas.length > 0);
}

/** Whether it begins as a JSON object does, after any byte-order mark and in any encoding. */
export function isJson(bytes: Buffer): boolean {
  return /^[\s\0\xef\xbb\xbf\xfe\xff]*\{/.test(bytes.toString('latin1', 0, 4096));
}

function parse(bytes: Buffer): unknown {
  try {
    // Some editors end a file with NULs, or with the end-of-file mark of DOS.
    return JSON.parse(
      decodeText(bytes)
        .replace(/(?<=\})[\s\p{Cc}]+$/u, '')
        .trim(),
    );
  } catch (error) {
    if (error instanceof BadFile)
      throw BadFile.because('The encoding of this GeoJSON cannot be told. Save it as UTF-8.');
    throw BadFile.because(`This is not valid JSON (${messageOf(error)}). Export it again as GeoJSON.`);
  }
}

export function readGeoJson(bytes: Buffer): Feature[] {
  const features = featuresOf(parse(bytes));
  if (features.length === 0) throw BadFile.because('This GeoJSON has nothing to draw. Export a layer with features.');
  return features;
}
