import { INK } from '../look';
import { widthOf } from '../measure';
import type { Bounds, Size, Spot } from './view';

const NAME_SIZE = 7.5;
const LONGEST_NAME = 40;

/** Past this many, a map has no room left for names anyway. */
const MOST_NAMES_TRIED = 1000;

/** Something to name, and how far from its spot the name must keep. */
export interface Named {
  readonly name: string;
  readonly spot: Spot;
  readonly clearance: number;
}

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** SVG text on a pale ground, which keeps it readable over lines. */
export function lettered(text: string, [x, y]: Spot, size: number, colour: string = INK.text): string {
  const ground = `x="${x - 1}" y="${y - size * 0.9}" width="${widthOf(text, size) + 2}" height="${size * 1.2}"`;
  return `<rect ${ground} fill="white" fill-opacity="0.75"/><text x="${x}" y="${y}" font-size="${size}" fill="${colour}">${escaped(text)}</text>`;
}

function shortName(name: string): string {
  const letters = Array.from(name.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 4 * LONGEST_NAME));
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
}

const overlap = (one: Bounds, other: Bounds): boolean =>
  one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;

/** Where a name could go, the best place first: on an area, or else right, left, above and below. */
function placesFor({ spot: [x, y], clearance }: Named, width: number): Bounds[] {
  const [height, gap] = [NAME_SIZE * 1.2, Math.max(clearance, 8)];
  const [centred, level] = [x - width / 2, y - height / 2];
  const corners: Spot[] = [
    [x + gap, level],
    [x - gap - width, level],
    [centred, y - gap - height],
    [centred, y + gap],
  ];
  if (clearance === 0) corners.unshift([centred, level]);
  return corners.map(([left, top]) => ({ left, top, right: left + width, bottom: top + height }));
}

/** Writes each name that can be written clear of the others, and of what is `taken`. Earlier ones come first. */
export function namesOn(
  frame: Size,
  all: readonly Named[],
  taken: readonly Bounds[],
): { svg: string; unnamed: number } {
  const used = [...taken];
  const isFree = (place: Bounds): boolean =>
    Math.min(place.left, place.top, frame.width - place.right, frame.height - place.bottom) > 2 &&
    !used.some((other) => overlap(place, other));
  const written = all.slice(0, MOST_NAMES_TRIED).flatMap((named) => {
    const name = shortName(named.name);
    const place = placesFor(named, widthOf(name, NAME_SIZE) + 2).find(isFree);
    if (!place) return [];
    used.push(place);
    return lettered(name, [place.left + 1, place.top + NAME_SIZE * 0.9], NAME_SIZE);
  });
  return { svg: written.join(''), unnamed: all.length - written.length };
}
