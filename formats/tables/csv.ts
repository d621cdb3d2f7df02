import { CsvError, type Options, parse } from 'csv-parse/sync';
import { type Cell, cleanText, isFilled, type Row, type Sheet } from './cells';
import { decodeText } from './encoding';
import { BadFile } from './problems';

const SEPARATORS = [',', ';', '\t', '|'];

/** Excel's way of naming the separator. It does not show the line, so the line is not counted as a row. */
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i;

/** Enough for any titles and the header. */
const OPENING_SIZE = 65_536;

/** What is left of a cell whose opening quotation mark was never closed, once it has swallowed the next row. */
const RUNAWAY_CELL = /^"[^"\r\n]*[\r\n]/;

const DIALECT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  skip_empty_lines: true,
  ltrim: true,
};

/**
 * Reads separated text. The separator is the one that sets apart the most headings that the caller knows: counting
 * marks instead would be misled by titles, prose and decimal commas.
 */
export function readCsv(bytes: Buffer, isHeading: (cell: Cell) => boolean): Sheet {
  const whole = decodeText(bytes).replaceAll('\0', '');
  const text = whole.replace(SEPARATOR_LINE, '');
  const separator = SEPARATOR_LINE.exec(whole)?.[1] ?? separatorOf(text, isHeading);
  return { name: '', rows: rowsOf(text, separator), separator, endsAbruptly: !/[\r\n]/.test(text.slice(-1)) };
}

function separatorOf(text: string, isHeading: (cell: Cell) => boolean): string {
  const opening = text.slice(0, OPENING_SIZE);
  const scores = SEPARATORS.map((separator) => {
    const cells = opening.split(/[\r\n]/).flatMap((line) => line.split(separator));
    return cells.filter(isHeading).length;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function rowsOf(text: string, delimiter: string, forgiving = false): Row[] {
  const rows: Row[] = [];
  const keep: Options['on_record'] = (record, { records, empty_lines }) => {
    const number = records + empty_lines;
    if (forgiving && record.some((cell) => RUNAWAY_CELL.test(cell))) throw unclosedQuote(number);
    const cells = record.map(cleanText);
    if (cells.some(isFilled)) rows.push({ number, cells });
    return null;
  };
  try {
    parse(text, { ...DIALECT, delimiter, relax_quotes: forgiving, on_record: keep });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // People type 5" hose without doubling the mark.
    if (!forgiving) return rowsOf(text, delimiter, true);
    throw unclosedQuote(Number(error.records) + Number(error.empty_lines) + 1);
  }
}

function unclosedQuote(row: number): BadFile {
  return BadFile.because('A quotation mark opens a cell and never closes it. The file may have been cut short.', row);
}
