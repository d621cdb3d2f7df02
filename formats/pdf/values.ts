/** How a value of each type reads on paper. */
import type { Content } from 'pdfmake/interfaces';
import type { Label } from '../../core/language';
import type { Geometry } from '../../core/values/geometry';
import { label } from '../../core/values/language';
import {
  interval,
  measure,
  money,
  point,
  type Interval,
  type Measure,
  type Money,
  type Point,
} from '../../core/values/measures';
import type { ValueType } from '../../core/values/value-type';
import { signature, type Signature } from '../../domain/vocabulary/chain-of-command';
import { POSITIONS, type Position } from '../../domain/vocabulary/positions';
import { INK } from './look';
import type { Pen } from './pen';
import { WORDS } from './words';

/** ICS's title in English, and BPBD's in Indonesian. */
export function titleOfPosition({ say }: Pen, position: Position): string {
  return say({ en: POSITIONS[position].title, id: POSITIONS[position].bpbd });
}

function coordinates({ say, number }: Pen, { latitude, longitude }: Point): string {
  const degrees = (value: number, side: Label): string => `${number(Math.abs(value).toFixed(5))}°\u00a0${say(side)}`;
  return `${degrees(latitude, latitude < 0 ? WORDS.south : WORDS.north)}, ${degrees(longitude, longitude < 0 ? WORDS.west : WORDS.east)}`;
}

type Phrase = (pen: Pen, value: never) => string;

/** The shapes that read as one phrase. A type is known by its name, which `optional` and `checked` keep. */
const SHAPES = new Map<string | undefined, Phrase>([
  [point.name, coordinates],
  [interval.name, (pen, value: Interval) => pen.interval(value)],
  [money.name, (pen, value: Money) => pen.money(value)],
  [measure.name, (pen, { value, unit }: Measure) => `${pen.number(value)} ${unit}`],
  [label.name, (pen, value: Label) => pen.say(value)],
  [
    signature.name,
    (pen, { name, position, signedAt }: Signature) =>
      `${name}, ${titleOfPosition(pen, position)}, ${pen.moment(signedAt)}`,
  ],
]);

const figure: Phrase = (pen, value: number | string) => pen.number(value);

/** Any other kind reads as it is. */
const KINDS: Readonly<Partial<Record<string, Phrase>>> = {
  count: figure,
  integer: figure,
  number: figure,
  decimal: figure,
  percent: (pen, value: number) => `${pen.number(value)}%`,
  instant: (pen, value: string) => pen.moment(value),
  yesNo: (pen, value: boolean) => pen.say(value ? WORDS.yes : WORDS.no),
  geometry: (pen, { type, coordinates: areas }: Geometry) =>
    `${pen.say(WORDS.mappedAreas)}: ${type === 'Polygon' ? 1 : areas.length}`,
  attachment: (pen) => pen.say(WORDS.attached),
  json: (_, value: object) => JSON.stringify(value),
};

export function isPhrase(type: ValueType): boolean {
  return type.kind !== 'list' && (type.kind !== 'shape' || SHAPES.has(type.name));
}

export function isFigure({ kind, fields }: ValueType): boolean {
  return KINDS[kind] === figure || kind === 'percent' || (kind === 'shape' && fields === money.fields);
}

export function isBlank(value: unknown): boolean {
  return value == null || (Array.isArray(value) && value.length === 0);
}

export interface PrintedColumn {
  readonly name: string;
  readonly type: ValueType;
  readonly label: Label;
}

/** The fields of a shape that have labels. */
export function columnsOf({ fields = {}, labels = {} }: ValueType): PrintedColumn[] {
  return Object.entries(fields).flatMap(([name, [type]]) => (labels[name] ? { name, type, label: labels[name] } : []));
}

function filledColumns(type: ValueType, row: unknown): (PrintedColumn & { value: unknown })[] {
  return columnsOf(type)
    .map((column) => ({ ...column, value: (row as Record<string, unknown>)[column.name] }))
    .filter(({ value }) => !isBlank(value));
}

/** Any value as running text. Nothing is the empty string. */
export function inWords(pen: Pen, type: ValueType, value: unknown): string {
  if (value == null) return '';
  const { item } = type;
  if (item) return (value as unknown[]).map((each) => inWords(pen, item, each)).join(isPhrase(item) ? ', ' : '; ');
  if (!isPhrase(type)) {
    const parts = filledColumns(type, value).map(
      (each) => `${pen.say(each.label)}: ${inWords(pen, each.type, each.value)}`,
    );
    return parts.join(', ');
  }
  const phrase = SHAPES.get(type.name) ?? KINDS[type.kind];
  if (phrase) return phrase(pen, value as never);
  const option = type.labels?.[value as string];
  return option ? pen.say(option) : (value as string);
}

/** "Label: value", with the label faint. */
export function labelledLine(name: string, words: string): Content {
  return { text: [{ text: `${name}: `, color: INK.faint }, words] };
}

/** Any value as a table's cell: a list or a shape has a line for each of its parts. */
export function cellOf(pen: Pen, type: ValueType, value: unknown): Content {
  if (isBlank(value) || isPhrase(type)) return inWords(pen, type, value);
  const { item } = type;
  if (!item) {
    return filledColumns(type, value).map((each) =>
      labelledLine(pen.say(each.label), inWords(pen, each.type, each.value)),
    );
  }
  const items = value as unknown[];
  if (isPhrase(item)) return items.map((each) => inWords(pen, item, each));
  return items.map((each, at) => ({ stack: [cellOf(pen, item, each)], marginTop: at > 0 ? 4 : 0 }));
}

/** Reads the columns of one row of a list, for a layout that sets them out in its own way. */
export function rowReader<R extends object>(pen: Pen, type: ValueType, row: R): RowReader<R> {
  const printed = columnsOf(type.item ?? type);
  const filled = (names: (keyof R)[]): { label: string; text: string }[] =>
    names
      .flatMap((name) => printed.filter((column) => column.name === name))
      .map((column) => ({ label: pen.say(column.label), text: inWords(pen, column.type, row[column.name as keyof R]) }))
      .filter(({ text }) => text !== '');
  return {
    words: (...names) =>
      filled(names)
        .map(({ text }) => text)
        .join(' · '),
    lines: (...names) => filled(names).map((each) => labelledLine(each.label, each.text)),
  };
}

export interface RowReader<R> {
  /** The values that are there, on one line. */
  readonly words: (...names: (keyof R)[]) => string;
  /** The values that are there, each on a line with its label. */
  readonly lines: (...names: (keyof R)[]) => Content[];
}
