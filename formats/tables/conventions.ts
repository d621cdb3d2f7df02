import type { Cell } from './cells';
import type { Column } from './columns';
import { orderShownBy, type DateOrder } from './dates';
import { markShownBy, type DecimalMark } from './numbers';

/** A column, with all that is written in it. */
export interface ColumnSample {
  holds: Column<unknown>['holds'];
  cells: readonly Cell[];
}

/** The order that most of a file's telling dates have. Any that have the other are then refused as bad dates. */
export function dateOrderOf(file: readonly ColumnSample[], usual: DateOrder | null): DateOrder | null {
  const shown = file.flatMap(({ holds, cells }) => (holds === 'time' ? cells.map(orderShownBy) : []));
  const votes = (order: DateOrder): number => shown.filter((each) => each === order).length;
  const lead = votes('DAY_FIRST') - votes('MONTH_FIRST');
  if (lead === 0) return usual;
  return lead > 0 ? 'DAY_FIRST' : 'MONTH_FIRST';
}

/**
 * For each column, the mark that decides a number like 1.234. The strongest sign settles it, and a sign that points
 * both ways leaves it null.
 */
export function decimalMarksOf(file: readonly ColumnSample[], separator: string | null): (DecimalMark | null)[] {
  const byColumn = file.map(marksShownBy);
  const inFile = new Set(byColumn.flatMap((marks) => [...marks]));
  const byCounts = new Set(file.flatMap(marksImpliedByCounts));
  // Where the comma is the decimal mark, spreadsheets separate cells with something else.
  const bySeparator = new Set<DecimalMark>(separator === ',' ? ['.'] : []);

  return byColumn.map((inColumn) => {
    const [mark = null, rival] = [inColumn, inFile, byCounts, bySeparator].find(({ size }) => size > 0) ?? [];
    return rival ? null : mark;
  });
}

function marksShownBy({ holds, cells }: ColumnSample): Set<DecimalMark> {
  if (holds === 'text' || holds === 'time') return new Set();
  // A small number has no thousands, so any mark in it is the decimal one.
  if (holds === 'small') return new Set(marksIn(cells));
  return new Set(cells.flatMap((cell) => (typeof cell === 'string' ? (markShownBy(cell) ?? []) : [])));
}

/** A count has no fraction, so a mark in it sets off thousands, and the decimal mark is the other. */
function marksImpliedByCounts({ holds, cells }: ColumnSample): DecimalMark[] {
  return holds === 'count' ? marksIn(cells).map((mark) => (mark === '.' ? ',' : '.')) : [];
}

function marksIn(cells: readonly Cell[]): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => cells.some((cell) => typeof cell === 'string' && cell.includes(mark)));
}
