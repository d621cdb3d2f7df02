import type { CellValue, Worksheet } from 'exceljs';
import { type Cell, cleanText, isFilled, type Row, type Sheet } from './cells';
import { BadFile, FileTooLarge } from './problems';
import { joinZip, listZip, unpack, type ZipEntry } from './zip';

const MEGABYTE = 1024 * 1024;
const WORKBOOK_PART = /^\/?xl\/workbook\.xml$/;

/** The files that hold values. exceljs gets no others, because it fails on some programs' charts and comments. */
const VALUE_PARTS = /^\/?xl\/((workbook|sharedStrings|styles|worksheets\/sheet\d+)\.xml|_rels\/workbook\.xml\.rels)$/;

/** Parts of a worksheet that hold no values. exceljs expands some of them cell by cell, over a million rows. */
const DECORATION = [
  'cols',
  'mergeCells',
  'dataValidations',
  'conditionalFormatting',
  'hyperlinks',
  'drawing',
  'picture',
  'tableParts',
  'extLst',
];

/** A spreadsheet keeps this many digits. Any beyond them are the noise of binary arithmetic. */
const SIGNIFICANT_DIGITS = 15;

/** From day 0 of the 1900 date system to day 0 of the 1904 one. */
const MAC_EPOCH_MS = 1462 * 86_400_000;

/** The visible sheets of a workbook. Dates become ISO text without a zone, which is all that a workbook knows. */
export async function readXlsx(bytes: Buffer, maxUnpackedBytes: number): Promise<Sheet[]> {
  // Loaded only now: it takes longer than everything else that a command needs.
  const { default: excel } = await import('exceljs');
  try {
    const parts = valuePartsOf(bytes, maxUnpackedBytes);
    const dateShift = await dateShiftOf(parts);
    await assertReadable(parts);
    const archive = new Uint8Array(joinZip(parts)).buffer;
    const workbook = await new excel.Workbook().xlsx.load(archive, { ignoreNodes: DECORATION });
    return workbook.worksheets
      .filter(({ state }) => state !== 'hidden' && state !== 'veryHidden')
      .map((sheet) => ({
        name: cleanText(sheet.name),
        rows: rowsOf(sheet, dateShift),
        separator: null,
        endsAbruptly: false,
      }));
  } catch (error) {
    if (error instanceof BadFile) throw error;
    throw BadFile.because('The workbook is damaged or was cut short. Download or save it again.');
  }
}

function valuePartsOf(bytes: Buffer, maxUnpackedBytes: number): ZipEntry[] {
  const entries = listZip(bytes);
  if (entries.reduce((sum, { size }) => sum + size, 0) > maxUnpackedBytes) {
    const cause = `The workbook unpacks to more than ${maxUnpackedBytes / MEGABYTE} MB. Split it into smaller files.`;
    throw new FileTooLarge([{ row: null, column: null, cause }]);
  }
  return entries.filter(({ name }) => VALUE_PARTS.test(name));
}

/** exceljs knows the 1904 date system only as date1904="1". LibreOffice writes "true". */
async function dateShiftOf(parts: ZipEntry[]): Promise<number> {
  const settings = parts.find(({ name }) => WORKBOOK_PART.test(name));
  if (!settings) throw BadFile.because('This is an archive, but not an XLSX workbook. Save the table as XLSX or CSV.');
  return (await unpack(settings)).includes('date1904="true"') ? MAC_EPOCH_MS : 0;
}

/** exceljs unpacks without limit, so each part first proves here that it is no larger than it claims. */
async function assertReadable(parts: ZipEntry[]): Promise<void> {
  for (const part of parts) {
    const content = await unpack(part);
    // exceljs would take the year of such a date for a count of days, and answer with a day in 1905.
    if (part.name.includes('worksheets/') && content.includes(' t="d"')) {
      throw BadFile.because('The workbook keeps its dates in the Strict Open XML way. Save it as plain XLSX or CSV.');
    }
  }
}

function rowsOf(sheet: Worksheet, dateShift: number): Row[] {
  const rows: Row[] = [];
  sheet.eachRow((row, number) => {
    const cells: Cell[] = [];
    row.eachCell(({ value, result, formula, style }, column) => {
      // A formula's `value` leaves out a result of 0.
      cells[column - 1] = cellOf(formula ? result : value, style.numFmt ?? '', dateShift);
    });
    if (cells.some(isFilled)) rows.push({ number, cells });
  });
  return rows;
}

function cellOf(value: CellValue, format: string, dateShift: number): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return shownNumber(value, format);
  if (typeof value !== 'object') return cleanText(String(value));
  if (value instanceof Date) return shownDate(new Date(value.getTime() + dateShift));
  if ('richText' in value) return cleanText(value.richText.map(({ text }) => text).join(''));
  if ('error' in value) return cleanText(value.error);
  return 'text' in value ? cleanText(value.text) : cellOf(value.result, format, dateShift);
}

/** A cell that shows 95% holds 0.95. A percent sign that is quoted or escaped is only decoration. */
function shownNumber(value: number, format: string): Cell {
  if (!Number.isFinite(value)) return '#NUM!';
  const shown = format.replace(/"[^"]*"|\\./g, '').includes('%') ? value * 100 : value;
  return Number.isInteger(shown) ? shown : Number(shown.toPrecision(SIGNIFICANT_DIGITS));
}

function shownDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? '#VALUE!' : date.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '');
}
