import { type Cell, fold, isFilled, type Row, type Sheet } from './cells';
import type { Columns } from './columns';
import type { DateOrder } from './dates';
import { BadFile } from './problems';
import { type ReadLimits, readSheets } from './sheets';

/** A kind of table, known by its headings. */
export interface Layout {
  /** For messages: `a BNPB export`. */
  name: string;
  columns: Columns;
  /** How its users write 01/02/2024, for a file that gives no sign. Null refuses such a file. */
  dateOrder: DateOrder | null;
}

/** A sheet whose header has been found. Its rows are those below the header. */
export interface Table<L extends Layout = Layout> extends Sheet {
  layout: L;
  header: Row;
}

/** How many rows of titles and notes may stand above a header. */
const MAX_TITLE_ROWS = 50;

const TOTAL_LABELS = ['total', 'totals', 'grandtotal', 'jumlah', 'jumlahtotal'];

/** Finds, in a CSV file or an XLSX workbook, the one table that has one of these layouts. */
export async function readTable<L extends Layout>(
  content: Uint8Array,
  layouts: readonly L[],
  limits?: ReadLimits,
): Promise<Table<L>> {
  const headings = new Set(
    layouts.flatMap(({ columns }) => Object.values(columns)).flatMap((c) => c.headings.map(fold)),
  );
  const sheets = await readSheets(content, (cell) => headings.has(fold(cell)), limits);
  if (sheets.every(({ rows }) => rows.length === 0)) throw BadFile.because('The file is empty.');

  const candidates = sheets.flatMap((sheet) => likeliestTable(sheet, layouts) ?? []);
  const complete = candidates.filter(isComplete);
  const [table, another] = complete.filter(({ rows }) => rows.length > 0);
  if (table && another) {
    throw BadFile.because(`Sheets "${table.name}" and "${another.name}" both hold a table. Give each its own file.`);
  }
  if (table) return table;
  if (complete.length > 0) throw BadFile.because('There are no rows below the header.');
  throw candidates[0] ? incompleteHeader(candidates[0]) : noHeader(layouts);
}

/** The places of the columns that bear the first of these headings that the header has. */
export function placesOf(headings: readonly string[], header: Row): number[] {
  const written = header.cells.map((cell = '') => fold(cell));
  const heading = headings.map(fold).find((each) => written.includes(each));
  return written.flatMap((each, place) => (each === heading ? [place] : []));
}

/**
 * The row with the most headings of one layout is the header. A single one may be chance, as in a title. Layouts share
 * headings such as "Name" and "Remarks", so one that has all that it needs goes before one that has not.
 */
function likeliestTable<L extends Layout>(sheet: Sheet, layouts: readonly L[]): Table<L> | undefined {
  const [best] = sheet.rows
    .slice(0, MAX_TITLE_ROWS + 1)
    .flatMap((header) => layouts.map((layout) => ({ header, layout, score: countHeadings(layout, header) })))
    .filter(({ score }) => score >= 2)
    .sort((a, b) => Number(isComplete(b)) - Number(isComplete(a)) || b.score - a.score);
  if (!best) return undefined;
  const { header, layout } = best;
  return { ...sheet, layout, header, rows: dataRows(sheet.rows, header, layout) };
}

function countHeadings({ columns }: Layout, header: Row): number {
  const written = new Set(header.cells.filter(isFilled).map(fold));
  return Object.values(columns).filter(({ headings }) => headings.some((heading) => written.has(fold(heading)))).length;
}

/** A row of dashes, dots or other ruling. */
function isRuling({ cells }: Row): boolean {
  return !cells.some((cell) => /[\p{L}\p{N}]/u.test(String(cell ?? '')));
}

/** Leaves out the titles, rulings, the header wherever two joined exports repeat it, and a closing row of totals. */
function dataRows(rows: Row[], header: Row, layout: Layout): Row[] {
  const isHeader = ({ cells }: Row): boolean => header.cells.every((cell = '', place) => cell === (cells[place] ?? ''));
  const below = rows.filter((row) => row.number > header.number && !isHeader(row) && !isRuling(row));
  const last = below.at(-1);
  return last && isTotal(last, header, layout) ? below.slice(0, -1) : below;
}

/** A row that fills every required column is data, whatever it is called. */
function isTotal({ cells }: Row, header: Row, { columns }: Layout): boolean {
  const label: Cell = cells.find(isFilled) ?? '';
  const required = Object.values(columns).flatMap((c) => (c.required ? placesOf(c.headings, header) : []));
  return TOTAL_LABELS.includes(fold(label)) && !required.every((place) => isFilled(cells[place]));
}

function requiredHeadings({ columns }: Layout): (readonly string[])[] {
  return Object.values(columns).flatMap(({ required, headings }) => (required ? [headings] : []));
}

function missingHeadings({ layout, header }: Pick<Table, 'layout' | 'header'>): (readonly string[])[] {
  return requiredHeadings(layout).filter((headings) => placesOf(headings, header).length === 0);
}

function isComplete(table: Pick<Table, 'layout' | 'header'>): boolean {
  return missingHeadings(table).length === 0;
}

function incompleteHeader(table: Table): BadFile {
  const cause = `This column is missing, and ${table.layout.name} needs it.`;
  return new BadFile(missingHeadings(table).map(([column = null]) => ({ row: table.header.number, column, cause })));
}

function noHeader(layouts: readonly Layout[]): BadFile {
  const needs = layouts.map((layout) => {
    const headings = requiredHeadings(layout).map(([heading = '']) => `"${heading}"`);
    return `${layout.name} has the columns ${headings.join(', ')}`;
  });
  return BadFile.because(`No row is a known header: ${needs.join('; ')}.`);
}
