import { Workbook, type CellValue, type Worksheet } from 'exceljs';
import { BadFile, describeProblem } from '../../formats/tables/problems';
import { readImport } from '../../formats/imports';
import type { ReportRecord } from '../../formats/reports/record';

export type Grid = CellValue[][];

/** Property tests are seeded, so that a failure can be had again. */
export const QUICK = { seed: 209, numRuns: 200 };

export function csvText(rows: Grid, separator = ',', lineEnd = '\n'): string {
  const quoted = (cell: CellValue) => {
    const text = String(cell ?? '');
    return text.includes(separator) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => row.map(quoted).join(separator) + lineEnd).join('');
}

export function csv(rows: Grid, separator = ','): Buffer {
  return Buffer.from(csvText(rows, separator));
}

export async function xlsx(rows: Grid, adjust?: (sheet: Worksheet, workbook: Workbook) => void): Promise<Buffer> {
  const workbook = new Workbook();
  const sheet = workbook.addWorksheet('Data');
  sheet.addRows(rows);
  adjust?.(sheet, workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

/** A header from the keys of the first row, and then the rows. */
export function gridOf(rows: Record<string, CellValue>[]): Grid {
  const headings = Object.keys(rows[0] ?? {});
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading]))];
}

/** What the user is told about a file that must be refused. */
export async function refusalOf(reading: Promise<unknown>): Promise<string[]> {
  const error = await reading.then(
    () => new Error('The file was accepted.'),
    (reason: unknown) => reason,
  );
  if (!(error instanceof BadFile)) throw error;
  return error.problems.map((problem) => describeProblem('file', problem));
}

export async function readReports(...args: Parameters<typeof readImport>): Promise<ReportRecord[]> {
  const { kind, records } = await readImport(...args);
  if (kind !== 'REPORTS') throw new Error(`The file was read as ${kind}.`);
  return records;
}
