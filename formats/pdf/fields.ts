/** A value as what a form would have for it: a box, a set of tick boxes, a signature or a table. */
import type { Content } from 'pdfmake/interfaces';
import { interval, type Interval } from '../../core/values/measures';
import type { ValueType } from '../../core/values/value-type';
import { signature, type Signature } from '../../domain/vocabulary/chain-of-command';
import { box, captioned, checkbox, inColumns, type Piece } from './boxes';
import { FONT_SIZE } from './look';
import { linesOf, widthOf } from './measure';
import type { Pen } from './pen';
import { table, type Column } from './table';
import { cellOf, columnsOf, inWords, isFigure, isPhrase, labelledLine, titleOfPosition } from './values';
import { WORDS } from './words';

/** A choice with more options than this is written out, and not ticked. */
const MOST_TICK_BOXES = { one: 5, several: 30 } as const;

export function isTable({ item }: ValueType): boolean {
  return item !== undefined && !isPhrase(item) && columnsOf(item).length > 0;
}

export function isSignature(type: ValueType): boolean {
  return (type.item ?? type).name === signature.name;
}

/** Unsigned, it keeps its lines, to be signed by hand. */
function signatureLines(pen: Pen, signed: Signature | null | undefined): Content {
  return [
    labelledLine(pen.say(WORDS.name), signed?.name ?? ''),
    labelledLine(pen.say(WORDS.position), signed ? titleOfPosition(pen, signed.position) : ''),
    labelledLine(pen.say(WORDS.signed), signed ? pen.moment(signed.signedAt) : ''),
  ];
}

function tickBoxes(pen: Pen, type: ValueType, value: unknown): Content | undefined {
  if (type.kind === 'yesNo') {
    const answers = [checkbox(pen.say(WORDS.yes), value === true), checkbox(pen.say(WORDS.no), value === false)];
    return { columns: answers.map((answer) => ({ width: 42, stack: [answer] })) };
  }
  const { kind, labels = {} } = type.item ?? type;
  const options = Object.entries(labels).flatMap(([option, label]) => (label ? { option, text: pen.say(label) } : []));
  if (kind !== 'choice' || options.length === 0) return undefined;
  if (options.length > MOST_TICK_BOXES[type.item ? 'several' : 'one']) return undefined;
  const boxes = options.map(({ option, text }) => checkbox(text, [value].flat().includes(option)));
  return inColumns(boxes, options.length > MOST_TICK_BOXES.one ? 3 : Math.min(2, options.length));
}

function groupOf(pen: Pen, type: ValueType, value: unknown): Content {
  const columns = columnsOf(type);
  const parts = columns.map(({ name, label, type: its }) => {
    const part = (value as Record<string, unknown> | null | undefined)?.[name];
    const content = captioned(pen.say(label), tickBoxes(pen, its, part) ?? cellOf(pen, its, part));
    return { content, wide: its.kind === 'text' || !isPhrase(its) };
  });
  const runs: (typeof parts)[] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && !part.wide && !run[0]?.wide) run.push(part);
    else runs.push([part]);
  }
  return runs.map((run) =>
    inColumns(
      run.map(({ content }) => content),
      run[0]?.wide ? 1 : columns.length === 3 ? 3 : 4,
    ),
  );
}

/** What goes inside a value's box. */
export function contentOf(pen: Pen, type: ValueType, value: unknown): Content {
  if (isSignature(type)) {
    const all = [value].flat() as (Signature | null)[];
    return (all.length > 0 ? all : [null]).map((each, at) => ({
      stack: [signatureLines(pen, each)],
      marginTop: at && 4,
    }));
  }
  if (type.kind === 'shape' && type.fields === interval.fields && value != null) {
    const { from, to } = value as Interval;
    return [labelledLine(pen.say(WORDS.from), pen.moment(from)), labelledLine(pen.say(WORDS.to), pen.moment(to))];
  }
  const ticks = tickBoxes(pen, type, value);
  if (ticks) return ticks;
  const { item } = type;
  if (!item) return isPhrase(type) ? inWords(pen, type, value) : groupOf(pen, type, value);
  const items = ((value ?? []) as unknown[]).map((each) => inWords(pen, item, each));
  return items.length > 1 ? { ul: items } : (items[0] ?? '');
}

/** How much of the page's width a box for this needs. */
export function shareFor(pen: Pen, type: ValueType, content: Content): number {
  const { kind, labels = {} } = type.item ?? type;
  if (isSignature(type)) return pen.width > 600 ? 1 / 3 : 1 / 2;
  if (kind === 'text' || !isPhrase(type.item ?? type)) return 1;
  const options = kind === 'choice' ? Object.keys(labels).length : 0;
  if (type.item && options > MOST_TICK_BOXES.one) return 1;
  const widest = linesOf(content).reduce((most, line) => Math.max(most, widthOf(line, FONT_SIZE.body)), 0);
  const needed = (options > 0 && options <= MOST_TICK_BOXES.one ? 2 * (widest + 14) : widest) + 10;
  return (
    [1 / 4, 1 / 3].find((share) => share * pen.width >= Math.max(needed, 150)) ?? (needed < 1.5 * pen.width ? 1 / 2 : 1)
  );
}

/** The columns and cells of a list of rows, for `table`. `only` picks columns, and orders them. */
export function tabulate(
  pen: Pen,
  type: ValueType,
  value: unknown,
  only?: readonly string[],
): { columns: Column[]; rows: Content[][] } {
  const all = columnsOf(type.item ?? type);
  const printed = only?.flatMap((name) => all.filter((column) => column.name === name)) ?? all;
  return {
    columns: printed.map((column) => ({
      heading: pen.say(column.label),
      alignment: isFigure(column.type) ? 'right' : 'left',
    })),
    rows: ((value ?? []) as Record<string, unknown>[]).map((row) =>
      printed.map((column) => cellOf(pen, column.type, row[column.name])),
    ),
  };
}

/** Any value under a heading, as a table or a box. */
export function pieceOf(pen: Pen, heading: string, type: ValueType, value: unknown): Piece {
  if (isTable(type)) return table(pen, { heading, ...tabulate(pen, type, value) });
  const content = contentOf(pen, type, value);
  return box(heading, content, shareFor(pen, type, content));
}
