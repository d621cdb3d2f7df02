/** The matrix of the ICS 215 and of Formulir 9: a row for each piece of work, and a column for each kind of resource. */
import type { Content, TableCell } from 'pdfmake/interfaces';
import { batchesOf } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { totalsOf, type Requirement } from '../../../domain/vocabulary/requirements';
import { formation, isSameKind, kindAndType } from '../../../domain/vocabulary/resources';
import type { WorkRow } from '../../../forms/operations/ics215';
import { FONT_SIZE, SHADE } from '../look';
import { linesOf } from '../measure';
import type { Pen } from '../pen';
import { table, type Column } from '../table';
import { inWords } from '../values';

/** A column of words about each piece of work. */
export interface Detail extends Column {
  readonly cell: (work: WorkRow) => Content;
}

/** One of the numbers in each cell. The last of them is what is lacking. */
export interface Figure {
  readonly label: Label;
  /** Names its line of totals. */
  readonly total: string;
  readonly of: (line: Requirement) => number;
}

export interface Matrix {
  readonly heading: string;
  readonly before: readonly Detail[];
  readonly after: readonly Detail[];
  readonly figures: readonly Figure[];
  readonly work: readonly WorkRow[];
  readonly totals: readonly Requirement[];
}

/** In points: inside a column of figures, and what it and a column of words take with their rules. */
const WIDTH = { figures: 42, ruledFigures: 51, ruledWords: 62, key: 190 } as const;

/** In characters: more than this reads badly in a narrow column. */
const LONGEST_BESIDE = 400;

export function nameOfLine(pen: Pen, line: Requirement): string {
  const named = kindAndType(line);
  return line.formation === 'SINGLE' ? named : `${named} (${inWords(pen, formation, line.formation)})`;
}

function figuresOf(pen: Pen, figures: readonly Figure[], line: Requirement | undefined): TableCell {
  if (!line) return '';
  const stack = figures.map((figure) => ({
    text: pen.number(figure.of(line)),
    bold: figure === figures.at(-1) && figure.of(line) > 0,
  }));
  return { stack };
}

function panel(pen: Pen, { heading, before, after, figures, work, totals }: Matrix, isWhole: boolean): Content {
  const kinds = totals.map((line): Column => ({
    heading: nameOfLine(pen, line),
    alignment: 'center',
    width: WIDTH.figures,
  }));
  const labels = (): TableCell => ({ stack: figures.map(({ label }) => pen.say(label)), noWrap: true });
  const rows = work.flatMap((its) => {
    const own = totalsOf(its.requirements);
    const lines = totals.map((kind) => own.find((line) => isSameKind(line, kind)));
    if (!isWhole && lines.every((line) => !line)) return [];
    const words = (details: readonly Detail[]): Content[] => details.map(({ cell }) => cell(its));
    return [[...words(before), labels(), ...lines.map((line) => figuresOf(pen, figures, line)), ...words(after)]];
  });
  const shaded = { bold: true, fillColor: SHADE.columns };
  const across = (count: number, cell: object): TableCell[] =>
    count === 0 ? [] : [{ ...shaded, text: '', ...cell, colSpan: count }, ...Array<string>(count - 1).fill('')];
  // One row, so that no page ends between the totals.
  const sums = [
    ...across(before.length + 1, { text: figures.map(({ total }) => total).join('\n'), alignment: 'right' }),
    ...totals.map((line) => ({ ...shaded, stack: figures.map(({ of }) => pen.number(of(line))) })),
    ...across(after.length, {}),
  ];
  const columns = [...before, { heading: isWhole ? heading : '', width: WIDTH.figures }, ...kinds, ...after];
  return table(pen, {
    heading: isWhole ? undefined : heading,
    columns,
    rows: [...rows, sums],
    fontSize: FONT_SIZE.dense,
  });
}

/**
 * One table, as on the paper form, while that can be read. Past that the work is described once, and its figures
 * follow in as many panels as the kinds need, each with the work that calls for them.
 */
export function needsMatrix(pen: Pen, matrix: Matrix): Content[] {
  const { before, after, work, totals } = matrix;
  const details = [...before, ...after];
  const fits =
    details.length * WIDTH.ruledWords + (totals.length + 1) * WIDTH.ruledFigures <= pen.width + WIDTH.ruledFigures;
  const isBrief = work.every((its) => details.every(({ cell }) => linesOf(cell(its)).join().length <= LONGEST_BESIDE));
  if (fits && isBrief) return [panel(pen, matrix, true)];

  const number: Detail = { heading: 'No.', width: 14, cell: (its) => String(work.indexOf(its) + 1) };
  const key: Detail = {
    heading: pen.say({ en: 'Work assignment', id: 'Penugasan kerja' }),
    cell: ({ division, task }) => [
      { text: division, bold: true },
      task.length > 70 ? `${task.slice(0, 70).trimEnd()}…` : task,
    ],
  };
  const described = [number, ...details];
  const room = Math.floor((pen.width - WIDTH.key) / WIDTH.ruledFigures) - 1;
  const count = Math.max(1, Math.ceil(totals.length / room));
  const panels = totals.length > 0 ? batchesOf(totals, Math.ceil(totals.length / count)) : [[]];
  return [
    table(pen, { columns: described, rows: work.map((its) => described.map(({ cell }) => cell(its))) }),
    ...panels.map((kinds, at) => {
      const heading = panels.length > 1 ? `${matrix.heading} (${at + 1}/${panels.length})` : matrix.heading;
      return panel(pen, { ...matrix, heading, before: [number, key], after: [], totals: kinds }, false);
    }),
  ];
}
