/** Writes tables for spreadsheets to open. Text never becomes a formula, and a number never loses a digit. */
import { PassThrough, Readable } from 'node:stream';
import type { Cell as XlsxCell } from 'exceljs';
import { Exact } from '../../core/values/exact';

/** A number is given as its exact decimal digits. */
export type OutputCell = string | { readonly number: string } | null | undefined;

export interface OutputTable {
  readonly name: string;
  readonly columns: readonly { readonly heading: string; readonly width: number }[];
  /** Read as they are written, so a long table is never held whole. */
  readonly rows: AsyncIterable<readonly OutputCell[]>;
}

/** Without it, Excel reads UTF-8 as the machine's legacy encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

/** What a spreadsheet would take for the start of a formula. */
const FORMULA_START = /^[=+\-@\t\r]/;

/** A spreadsheet keeps this many digits of a number. */
const SIGNIFICANT_DIGITS = 15;

const TEXT_FORMAT = '@';

function csvCell(cell: OutputCell): string {
  if (cell == null) return '';
  if (typeof cell !== 'string') return cell.number;
  // Always quoted: where the list separator is a semicolon, what follows one would otherwise begin a cell.
  return `"${FORMULA_START.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}

async function* csvLines({ columns, rows }: OutputTable): AsyncGenerator<string> {
  const line = (cells: readonly OutputCell[]): string => `${cells.map(csvCell).join(',')}\r\n`;
  yield BYTE_ORDER_MARK + line(columns.map(({ heading }) => heading));
  for await (const row of rows) yield line(row);
}

/** RFC 4180. Text that could be taken for a formula gets an apostrophe before it. */
export function writeCsv(table: OutputTable): Readable {
  return Readable.from(csvLines(table));
}

function xlsxCell(cell: NonNullable<OutputCell>): Pick<XlsxCell, 'value' | 'numFmt'> {
  // A workbook reads _x0041_ as "A", unless its first underscore is escaped in the same way.
  if (typeof cell === 'string') return { value: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), numFmt: TEXT_FORMAT };
  if (new Exact(cell.number).precision() > SIGNIFICANT_DIGITS) return { value: cell.number, numFmt: TEXT_FORMAT };
  const fraction = /\.\d+/.exec(cell.number)?.[0].replace(/\d/g, '0') ?? '';
  return { value: Number(cell.number), numFmt: `#,##0${fraction}` };
}

async function fillWorkbook(stream: PassThrough, { name, columns, rows }: OutputTable): Promise<void> {
  // Loaded only now: it is slow to load, and most processes never need it.
  const { default: excel } = await import('exceljs');
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream, useStyles: true, useSharedStrings: true });
  const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map(({ heading, width }) => ({ header: heading, width }));
  sheet.getRow(1).font = { bold: true };

  for await (const cells of rows) {
    if (stream.destroyed) return;
    const row = sheet.addRow([]);
    cells.forEach((cell, index) => cell != null && Object.assign(row.getCell(index + 1), xlsxCell(cell)));
    row.commit();
  }
  await workbook.commit();
}

/** A workbook of one sheet. A number with more digits than a spreadsheet keeps is written as text. */
export function writeXlsx(table: OutputTable): Readable {
  const stream = new PassThrough();
  fillWorkbook(stream, table).catch((error: unknown) => stream.destroy(error as Error));
  return stream;
}
