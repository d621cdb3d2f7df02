/** Counts for many areas at once, cell by cell. */
import { groupBy } from '../../../core/collections';
import { Refusal } from '../../../core/errors';
import type { Settings } from '../../../core/settings';
import { parseInput } from '../../../core/values/input';
import { instant, line } from '../../../core/values/primitives';
import { checked, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { countsOf, findFigure, type Cell } from '../../../forms/planning/counts/figure';
import { figureCell } from '../../../forms/planning/counts/table-types';
import { placerOf, type Register } from './entries';
import { AS_OF, figuresInput, SOURCE, type FiguresInput } from './figure-report';

export const MOST_AREAS = 2000;

export const sheetCell = inputShape('FigureSheetCellInput', 'One figure in one area.', {
  area: [optional(line), 'A region’s code or a place’s name. Without it, the whole incident.'],
  ...figureCell.fields,
});

export const sheetInput = checked(
  inputShape('FigureSheetInput', 'Running totals for any number of areas, from one source at one moment.', {
    source: [line, SOURCE],
    asOf: [optional(instant), AS_OF],
    cells: [list(sheetCell), 'A cell left out says nothing; it does not mean 0.'],
  }),
  ({ cells }) => (cells.length > 0 ? null : 'must have at least one count'),
);
export type SheetInput = ValueOf<typeof sheetInput>;

/** Refuses a key that is no figure's, a figure given twice, and an estimate of one that is never estimated. */
export function checkedCells(where: string, given: readonly ValueOf<typeof figureCell>[]): Cell[] {
  const refuse = (why: string): Refusal => new Refusal('BAD_USER_INPUT', `${where}: ${why}.`);
  return [...groupBy(given, ({ figure }) => figure).values()].map(([{ figure: key, total, estimated }, again]) => {
    const figure = findFigure(key);
    if (!figure) throw refuse(`there is no figure ${key}`);
    if (again) throw refuse(`“${figure.label.en}” is given twice`);
    if (estimated && !figure.mayBeEstimated) throw refuse(`“${figure.label.en}” is never an estimate`);
    if (figure.unit === null && !Number.isInteger(total)) throw refuse(`“${figure.label.en}” must be a whole number`);
    return { figure: key, total, estimated: estimated ?? false };
  });
}

/** One input for each area, however many ways the sheet spells it. */
export function inputsOf({ source, asOf, cells }: SheetInput, register: Register, settings: Settings): FiguresInput[] {
  const typed = cells.map((cell) => ({ ...cell, area: cell.area ?? null }));
  const place = placerOf(register, typed);
  const areas = [...groupBy(typed, (cell) => place(cell)?.key).values()];
  if (areas.length > MOST_AREAS) {
    throw new Refusal('LIMIT_EXCEEDED', `The sheet has ${areas.length} areas; the limit is ${MOST_AREAS}.`);
  }
  return areas.map((ofArea) => {
    const [{ area }] = ofArea;
    const where = area ?? 'The whole incident';
    return parseInput(where, figuresInput, { source, asOf, area, ...countsOf(checkedCells(where, ofArea)) }, settings);
  });
}
