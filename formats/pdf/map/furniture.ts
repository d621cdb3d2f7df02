/** What lets a map be read without a base layer: a graticule, a scale bar and a north arrow. */
import type { Label } from '../../../core/language';
import { INK } from '../look';
import { widthOf } from '../measure';
import type { Pen } from '../pen';
import { WORDS } from '../words';
import { lettered } from './lettering';
import { wrapped, type Bounds, type View } from './view';

const SMALL = 6;

/** The least room between two lines of the graticule, in points. */
const GRID_GAP = 48;

const METRES_PER_MILE = 1609.344;
const FEET_PER_MILE = 5280;

/** The greatest of 1, 2, 5, 10, 20 … that is not above this. */
function roundBelow(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

function roundValuesBetween(from: number, to: number, points: number): number[] {
  const step = roundBelow((2.5 * (to - from) * GRID_GAP) / points);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => Number(((first + at) * step).toFixed(6)));
}

function degrees({ number, say }: Pen, value: number, positive: Label, negative: Label): string {
  const side = Math.abs(value) % 180 === 0 ? '' : ` ${say(value > 0 ? positive : negative)}`;
  return `${number(Math.abs(value))}°${side}`;
}

export function graticule(pen: Pen, { width, height, positionAt, spotOf }: View): { lines: string; figures: string } {
  const [[west, north], [east, south]] = [positionAt([0, 0]), positionAt([width, height])];
  const meridians = roundValuesBetween(west, east, width).map((longitude) => {
    const x = (width * (longitude - west)) / (east - west);
    const text = degrees(pen, wrapped(longitude), WORDS.east, WORDS.west);
    const fits = x + widthOf(text, SMALL) + 3 < width;
    return { line: `M${x} 0V${height}`, figure: fits ? lettered(text, [x + 2, 8], SMALL, INK.faint) : '' };
  });
  const parallels = roundValuesBetween(Math.max(south, -85), Math.min(north, 85), height).map((latitude) => {
    const [, y] = spotOf([west, latitude]);
    const text = degrees(pen, latitude, WORDS.north, WORDS.south);
    const fits = y > 20 && y < height - 28;
    return { line: `M0 ${y}H${width}`, figure: fits ? lettered(text, [3, y - 2], SMALL, INK.faint) : '' };
  });
  const all = [...meridians, ...parallels];
  return {
    lines: `<path d="${all.map(({ line }) => line).join('')}" stroke="#bbbbbb" stroke-width="0.4"/>`,
    figures: all.map(({ figure }) => figure).join(''),
  };
}

/** A round length in the large unit, or in the small one where that would be a fraction. */
function barOf(pen: Pen, most: number, metres: number, [large, small]: string[], inLarge: number): [number, string] {
  const isLarge = most >= metres;
  const unit = isLarge ? metres : metres / inLarge;
  const count = roundBelow(most / unit);
  return [count * unit, `${pen.number(count)} ${(isLarge ? large : small) ?? ''}`];
}

const barRoom = ({ width }: View): number => Math.min(110, width / 3);

/** Metric, with miles below for readers of English. */
export function scaleBar(pen: Pen, view: View): string {
  const most = barRoom(view) * view.metresPerPoint;
  const bars = [barOf(pen, most, 1000, ['km', 'm'], 1000)];
  if (pen.language === 'en') bars.push(barOf(pen, most, METRES_PER_MILE, ['mi', 'ft'], FEET_PER_MILE));
  const drawn = bars.map(([metres, text], at) => {
    const [length, y] = [metres / view.metresPerPoint, view.height - 9 * (bars.length - at) - 3];
    const half = (x: number, fill: string): string =>
      `<rect x="${x}" y="${y}" width="${length / 2}" height="3" fill="${fill}" stroke="${INK.text}" stroke-width="0.5"/>`;
    return half(8, INK.text) + half(8 + length / 2, 'white') + lettered(text, [length + 12, y + 3.6], SMALL + 0.5);
  });
  return drawn.join('');
}

export function northArrow({ say }: Pen, { width }: View): string {
  const x = width - 13;
  const arrow = `<path d="M${x} 23l5 17l-5 -4l-5 4z" fill="${INK.text}"/>`;
  return arrow + lettered(say({ en: 'N', id: 'U' }), [x - 2.8, 21], 8);
}

/** Where no name may go: along the top, and over the scale and the arrow. */
export function furnished(view: View): Bounds[] {
  const { width, height } = view;
  return [
    { left: 0, top: 0, right: width, bottom: 10 },
    { left: 0, top: height - 26, right: barRoom(view) + 45, bottom: height },
    { left: width - 22, top: 0, right: width, bottom: 42 },
  ];
}
