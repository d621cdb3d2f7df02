import { type Cell, cleanText, isFilled, oneLine, type Row } from './cells';
import type { Column, Columns, Conventions } from './columns';
import { dateOrderOf, decimalMarksOf } from './conventions';
import { BadCell, BadFile, type Problem } from './problems';
import { placesOf, type Table } from './table';

/** A row as its columns read it, with its number. */
export type RowOf<C extends Columns> = { [K in keyof C]: ReturnType<C[K]['read']> } & { row: number };

/** A column of a layout, and where a table has it. */
interface PlacedColumn {
  key: string;
  column: Column<unknown>;
  /** Undefined if the table has no such column. */
  place: number | undefined;
}

/** How people and statistics packages write that a value is not known. */
const UNKNOWN = /^(?:[-\u2013\u2014]|n\/?a|nan|null)$/i;

const SHOWN_LENGTH = 40;

/** Reads every row of a table, or throws a `BadFile` that lists every bad cell. A blank cell is null. */
export function readRows<C extends Columns>(table: Table, columns: C): RowOf<C>[] {
  const placed = placeColumns(table.header, columns);
  const evidence = placed.map((each) => ({
    holds: each.column.holds,
    cells: table.rows.map((row) => cellAt(row, each)),
  }));
  const dateOrder = dateOrderOf(evidence, table.layout.dateOrder);
  const decimalMarks = decimalMarksOf(evidence, table.separator);

  const problems: Problem[] = [];
  const rows = table.rows.map((row) => {
    const values: Record<string, unknown> = { row: row.number };
    const misshapen = faultOfShape(row, table);
    if (misshapen) {
      problems.push({ row: row.number, column: null, cause: misshapen });
      return values;
    }
    placed.forEach((each, index) => {
      try {
        values[each.key] = readCell(row, each, { dateOrder, decimalMark: decimalMarks[index] ?? null });
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        const cause = `${abridge(writtenAt(row, each.place)) || 'This cell'} ${error.message}`;
        problems.push({ row: row.number, column: oneLine(writtenAt(table.header, each.place)), cause });
      }
    });
    return values;
  });
  if (problems.length > 0) throw new BadFile(problems);
  return rows as RowOf<C>[];
}

function placeColumns(header: Row, columns: Columns): PlacedColumn[] {
  const problems: Problem[] = [];
  const placed = Object.entries(columns).map(([key, column]) => {
    const [place, twin] = placesOf(column.headings, header);
    if (twin !== undefined) {
      const cause = 'Two columns have this heading. Remove or rename one.';
      problems.push({ row: header.number, column: oneLine(writtenAt(header, twin)), cause });
    }
    return { key, column, place };
  });
  if (problems.length > 0) throw new BadFile(problems);
  return placed;
}

/** Why the cells of a row of separated text cannot be trusted to stand under their headings. */
function faultOfShape(row: Row, { header, rows, separator, endsAbruptly }: Table): string | null {
  if (separator === null) return null;
  if (row.cells.slice(header.cells.length).some(isFilled)) {
    return 'The row has more cells than the header. Put quotation marks around any text that holds the separator.';
  }
  const isShort = row.cells.length <= header.cells.findLastIndex(isFilled);
  return isShort && endsAbruptly && row === rows.at(-1) ? 'The file ends in the middle of this row.' : null;
}

function readCell(row: Row, placed: PlacedColumn, conventions: Conventions): unknown {
  const cell = cellAt(row, placed);
  if (cell !== '') return placed.column.read(cell, conventions);
  if (placed.column.required) throw new BadCell('is blank, and a value is needed.');
  return null;
}

/** The cell without its unit, and empty if it says that the value is unknown. */
function cellAt(row: Row, { column, place }: PlacedColumn): Cell {
  const cell = writtenAt(row, place);
  if (typeof cell === 'number') return cell;
  const bare = (column.unit && cell.replace(column.unit, '').trim()) || cell;
  return UNKNOWN.test(bare) ? '' : bare;
}

function writtenAt({ cells }: Row, place: number | undefined): Cell {
  return place === undefined ? '' : (cells[place] ?? '');
}

function abridge(cell: Cell): string {
  const text = oneLine(cell);
  return text.length > SHOWN_LENGTH ? `${cleanText(text.slice(0, SHOWN_LENGTH))}…` : text;
}
