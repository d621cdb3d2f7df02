/** Geometry and attached files, as what a form's box shows of them. */
import type { Content } from 'pdfmake/interfaces';
import type { Geometry } from '../../core/values/geometry';
import type { ValueType } from '../../core/values/value-type';
import { readGeoJson } from '../files/geojson';
import { plainPng } from '../files/plain-png';
import { arrange, box, type Piece } from './boxes';
import type { Asset } from './job';
import type { Drawing } from './layout';
import { roomWithin } from './look';
import { incidentMap, mapOf } from './map/map';
import type { Size } from './map/view';
import type { Pen } from './pen';
import { WORDS } from './words';

const SEPARATE = { en: 'Attached as a separate PDF', id: 'Terlampir sebagai PDF terpisah' } as const;

/** Of a page's height. An attached map is there to be read; a perimeter, to be recognised. */
const HEIGHTS = { attachment: 0.55, geometry: 0.36 } as const;

/** An image or GeoJSON, fitted whole into a size. */
export function pictureOf(pen: Pen, { mediaType, bytes }: Asset, { width, height }: Size): Content {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (mediaType === 'application/geo+json') return mapOf(pen, readGeoJson(file), { width, height });
  // pdfmake takes a buffer, although its types do not say so.
  const image = (mediaType === 'image/png' ? plainPng(file) : file) as unknown as string;
  return { image, fit: [width, height], alignment: 'center' };
}

/** An attachment under its title. One that the reader may not have is said to be withheld. */
export function attachedPicture(drawing: Pen & Pick<Drawing, 'assets'>, id: string, height?: number): Content {
  const asset = drawing.assets[id];
  if (!asset) return { text: drawing.say(WORDS.withheld), style: 'withheld' };
  if (asset.mediaType === 'application/pdf') return `${drawing.say(SEPARATE)}: ${asset.name}`;
  const size = { width: roomWithin(drawing.width), height: height ?? drawing.height * HEIGHTS.attachment };
  return [{ text: asset.name, marginBottom: 2 }, pictureOf(drawing, asset, size)];
}

export function isPicture(type: ValueType): boolean {
  return (type.item ?? type).kind in HEIGHTS;
}

/** A field that `isPicture`, with a box for each of its values. */
export function picturePiece(drawing: Drawing, heading: string, type: ValueType, value: unknown): Piece {
  const size = { width: roomWithin(drawing.width), height: drawing.height * HEIGHTS.geometry };
  const boxes = [value ?? []].flat().map((each: unknown) => {
    if ((type.item ?? type).kind === 'attachment') return box(heading, attachedPicture(drawing, each as string));
    return box(heading, incidentMap(drawing, { perimeter: each as Geometry }, size) ?? '');
  });
  return boxes.length > 1 ? arrange(drawing, boxes) : (boxes[0] ?? box(heading, '', 1 / 2));
}
