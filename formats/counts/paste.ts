/** Reads a block of cells that was copied from a spreadsheet: places down, figures across. */
import { groupBy } from '../../core/collections';
import type { Label } from '../../core/language';
import { exactSum } from '../../core/values/exact';
import { BREAKDOWNS, type Cell } from '../../forms/planning/counts/figure';
import { decimalMarksOf } from '../tables/conventions';
import { readCsv } from '../tables/csv';
import { BadFile } from '../tables/problems';
import { amountIn, isDash, looksLikeAmount } from './amounts';
import { areaNames, type PlaceName } from './areas';
import { columnsOf, type ColumnOptions, type FigureColumn } from './columns';
import { figureHeaded, placesHeaded } from './headings';
import { layoutOf, type Layout, type PlacedLine } from './layout';
import { addsUp, doubtsAboutNesting, doubtsAboutTotals, onRow, type CountedLine } from './sums';

export interface PasteOptions extends ColumnOptions {
  readonly place: PlaceName;
  /** A dash is written both for nobody and for no news, so it changes nothing unless the user says. */
  readonly dashIsZero?: boolean | null;
}

export interface Paste {
  readonly columns: { heading: string | null; figure: string | null }[];
  readonly cells: (Cell & { area: string })[];
  readonly dashes: { areaKey: string; figure: string }[];
  /** What its own row of totals gives. */
  readonly totals: Cell[];
  /** What keeps it from being sent. */
  readonly problems: Label[];
  readonly doubts: Label[];
  readonly notes: Label[];
}

const NO_TABLE = {
  en: 'No row has both a place’s name and a number. Copy the names along with the figures.',
  id: 'Tidak ada baris yang berisi nama wilayah dan angka. Salin nama wilayah bersama angkanya.',
};
const UNCLOSED = {
  en: 'A quotation mark opens a cell and never closes it.',
  id: 'Ada tanda petik yang membuka sel tetapi tidak menutupnya.',
};
const NO_PLACE = { en: 'it has figures, but names no place.', id: 'ada angka, tetapi tanpa nama wilayah.' };
const TOTALS = { en: 'it is taken for totals, and left out.', id: 'dianggap baris jumlah, dan tidak dikirim.' };

function added(figure: string, parts: readonly Cell[]): Cell {
  const total = exactSum(parts, (part) => part.total).toNumber();
  return { figure, total, estimated: parts.some(({ estimated }) => estimated) };
}

/** A sheet that counts the dead by sex may have no column for them all. */
function impliedBy(columns: readonly FigureColumn[]): Map<string, readonly string[]> {
  const has = (key: string): boolean => columns.some(({ figure }) => figure?.key === key);
  return new Map(BREAKDOWNS.filter(([whole, parts]) => !has(whole) && parts.every(has)).reverse());
}

function readLines(
  layout: Layout,
  columns: readonly FigureColumn[],
  separator: string | null,
  dashIsZero: boolean,
): { cells: Map<PlacedLine, Cell[]>; problems: Label[] } {
  const samples = columns.map(({ index, figure }) => ({
    holds: figure ? (figure.unit === null ? ('count' as const) : ('amount' as const)) : ('text' as const),
    cells: layout.lines.map(({ cells }) => cells[index] ?? ''),
  }));
  const marks = decimalMarksOf(samples, separator);
  const implied = impliedBy(columns);
  const problems: Label[] = [];

  function cellsIn(line: PlacedLine): Cell[] {
    const given = columns.flatMap(({ index, figure }, at) => {
      const text = line.cells[index];
      if (!figure || !text || (isDash(text) && !dashIsZero)) return [];
      const amount = amountIn(text, figure, marks[at] ?? null);
      if ('total' in amount) return { figure: figure.key, ...amount };
      const about = (language: keyof Label): string => `“${text}” (${figure.label[language]}) ${amount[language]}`;
      if (!line.sums) problems.push(onRow(line, { en: about('en'), id: about('id') }));
      return [];
    });
    const wholes = [...implied].flatMap(([whole, keys]) =>
      given.filter(({ figure }) => keys.includes(figure)).map((cell) => ({ ...cell, figure: whole })),
    );
    return [...groupBy([...wholes, ...given], ({ figure }) => figure)].map(([figure, parts]) => added(figure, parts));
  }
  return { cells: new Map(layout.lines.map((line) => [line, cellsIn(line)])), problems };
}

function repeated(rows: readonly CountedLine[]): Label[] {
  return [...groupBy(rows, ({ area }) => area?.key).values()].flatMap(([{ area, line }, second]) =>
    area && second
      ? onRow(second.line, {
          en: `“${area.name}” is also in row ${line.number}. If they are one place, keep one row with its total. If not, name them apart.`,
          id: `“${area.name}” juga ada di baris ${line.number}. Jika tempatnya sama, sisakan satu baris berisi jumlahnya. Jika berbeda, bedakan namanya.`,
        })
      : [],
  );
}

function read(layout: Layout, separator: string | null, options: PasteOptions): Paste {
  const { place, dashIsZero } = options;
  const { columns, problems: undecided } = columnsOf(layout, options);
  const { cells, problems: unread } = readLines(layout, columns, separator, dashIsZero ?? false);
  const isFilled = ({ cells: texts }: PlacedLine): boolean =>
    columns.some(({ index, figure }) => figure && texts[index]);
  const names = areaNames(layout.lines, isFilled, place);
  const lines = layout.lines.map((line): CountedLine => {
    const name = names.get(line);
    return { line, area: name ? { name, key: place(name)?.key ?? name } : null, cells: cells.get(line) ?? [] };
  });

  const counted = lines.filter((each) => each.cells.length > 0);
  const labelled = counted.filter(({ line }) => line.sums);
  // The last row may be of totals with no label, a misspelt one or the regency's name. Its figures then say so.
  const last = counted.at(-1);
  const above = counted.slice(0, -1).filter(({ line }) => !line.sums);
  const region = place(last?.area?.name ?? '')?.region;
  const mayBeTotals = !region || above.every(({ area }) => area?.key.startsWith(`${region}.`));
  const totals = last && !last.line.sums && mayBeTotals && addsUp(last, above) ? [...labelled, last] : labelled;
  const rows = counted.filter((each) => !totals.includes(each));
  const grandTotal = totals.find(
    (each) => each === last && (totals.length === 1 || totals.includes(counted.at(-2) ?? last)),
  );

  return {
    columns: columns.map(({ heading, figure }) => ({ heading: heading || null, figure: figure?.key ?? null })),
    cells: rows.flatMap(({ area, cells: given }) => (area ? given.map((cell) => ({ ...cell, area: area.name })) : [])),
    dashes: lines.flatMap(({ line, area }) =>
      columns.flatMap(({ index, figure }) => {
        if (!area || !figure || !isDash(line.cells[index] ?? '')) return [];
        return { areaKey: area.key, figure: figure.key };
      }),
    ),
    totals: [...(grandTotal?.cells ?? [])],
    problems: [
      ...undecided,
      ...unread,
      ...rows.flatMap(({ line, area }) => (area ? [] : onRow(line, NO_PLACE))),
      ...repeated(rows),
    ],
    doubts: [...doubtsAboutTotals(counted, totals), ...doubtsAboutNesting(rows)],
    notes: totals.map(({ line }) => onRow(line, TOTALS)),
  };
}

export function readPaste(text: string, options: PasteOptions): Paste {
  const refused = (problem: Label): Paste => ({
    columns: [],
    cells: [],
    dashes: [],
    totals: [],
    problems: [problem],
    doubts: [],
    notes: [],
  });
  const isKnown = (cell: string): boolean =>
    looksLikeAmount(cell.trim()) || placesHeaded(cell) !== null || figureHeaded(cell, options.figures) !== null;
  try {
    // A spreadsheet's own copy has tabs, whatever commas its cells hold.
    const lines = text.split(/[\r\n]+/).filter(Boolean);
    const hasTabs = 2 * lines.filter((line) => line.includes('\t')).length >= lines.length;
    const marked = hasTabs ? `sep=\t\n${text.replace(/^\ufeff/, '')}` : text;
    const { rows, separator } = readCsv(Buffer.from(marked), (cell) => isKnown(String(cell)));
    const layout = layoutOf(rows, (cell) => options.place(cell)?.standing !== 'UNPLACED');
    return layout ? read(layout, separator, options) : refused(NO_TABLE);
  } catch (error) {
    if (error instanceof BadFile) return refused(UNCLOSED);
    throw error;
  }
}
