/** Reads a block of cells that was copied from a spreadsheet: places down, figures across. */
import { distinct, groupBy } from '../../core/collections';
import type { Label } from '../../core/language';
import { exactSum } from '../../core/values/exact';
import { findRegion, type RegionLevel } from '../../domain/regions/indonesia';
import type { Cell, Figure } from '../../forms/planning/counts/figure';
import type { Area } from '../../forms/planning/counts/places';
import { decimalMarksOf } from '../tables/conventions';
import { readCsv } from '../tables/csv';
import { BadFile } from '../tables/problems';
import { amountIn, isDash, looksLikeAmount } from './amounts';
import { figureHeaded, placesHeaded } from './headings';
import { layoutOf, titled, type Layout, type PlacedLine } from './layout';

export interface PasteOptions {
  readonly figures: readonly Figure[];
  readonly place: (typed: string) => Area | null;
  /** The figure of each column, where the user has said. What is no key leaves it out, and null to its heading. */
  readonly columns?: readonly (string | null | undefined)[] | null;
  /** The figures of a block that has no headings, in order. */
  readonly unheaded?: readonly string[] | null;
  /** A dash is written both for nobody and for no news, so it changes nothing unless the user says. */
  readonly dashIsZero?: boolean | null;
}

export interface Paste {
  readonly columns: { heading: string | null; figure: string | null }[];
  readonly cells: (Cell & { area: string })[];
  readonly dashes: number;
  /** What keeps it from being sent. */
  readonly problems: Label[];
  readonly notes: Label[];
}

interface Column {
  readonly index: number;
  readonly heading: string;
  readonly figure: Figure | undefined;
}

const NO_TABLE = {
  en: 'No row has both a place’s name and a number. Copy the names along with the figures.',
  id: 'Tidak ada baris yang berisi nama wilayah dan angka. Salin nama wilayah bersama angkanya.',
};
const UNCLOSED = {
  en: 'A quotation mark opens a cell and never closes it.',
  id: 'Ada tanda petik yang membuka sel tetapi tidak menutupnya.',
};

const onRow = ({ number }: PlacedLine, { en, id }: Label): Label => ({
  en: `Row ${number}: ${en}`,
  id: `Baris ${number}: ${id}`,
});

/** Where two headings mean one figure, the first that gives all of it is taken; failing that, the parts are added. */
function columnsOf({ columns }: Layout, { figures, columns: chosen, unheaded }: PasteOptions): Column[] {
  const meant = columns.map(({ heading }) => (heading ? figureHeaded(heading, figures) : null));
  const hasHeadings = columns.some(({ heading }) => heading);
  return columns.map((column, at) => {
    const whole = meant.findIndex((each) => each && each.key === meant[at]?.key && !each.part);
    const headed = whole === at || whole < 0 ? meant[at]?.key : undefined;
    const key = chosen?.[at] ?? (hasHeadings ? headed : unheaded?.[at]);
    return { ...column, figure: figures.find((figure) => figure.key === key) };
  });
}

/** In a list of districts, a name that a district and a village share is the district's. */
function areasOf(lines: readonly PlacedLine[], place: PasteOptions['place']): Map<PlacedLine, string> {
  const levels = distinct(lines.flatMap((line) => findRegion(place(line.place)?.region ?? '')?.level ?? []));
  const shared: RegionLevel | null = levels.length === 1 ? (levels[0] ?? null) : null;
  return new Map(
    lines.map((line) => {
      const exact = titled(line.place, line.level ?? shared);
      const [bare, withTitle] = [place(line.place), place(exact)];
      return [line, bare?.standing === 'AMBIGUOUS' && withTitle?.standing !== 'UNPLACED' ? exact : line.place];
    }),
  );
}

function repeated(areas: ReadonlyMap<PlacedLine, string>, place: PasteOptions['place']): Label[] {
  return [...groupBy(areas, ([, area]) => place(area)?.key).values()].flatMap(([[first, name], second]) =>
    second
      ? onRow(second[0], {
          en: `“${name}” is also in row ${first.number}. Remove one, or put its district after a comma.`,
          id: `“${name}” juga ada di baris ${first.number}. Hapus salah satu, atau tulis kecamatannya setelah koma.`,
        })
      : [],
  );
}

function read(layout: Layout, separator: string | null, options: PasteOptions): Paste {
  const columns = columnsOf(layout, options);
  const marks = decimalMarksOf(
    columns.map(({ index, figure }) => ({
      holds: figure ? (figure.unit === null ? 'count' : 'amount') : 'text',
      cells: layout.lines.map(({ cells }) => cells[index] ?? ''),
    })),
    separator,
  );
  const problems: Label[] = [];
  let dashes = 0;

  function cellsIn(line: PlacedLine): Cell[] {
    const given = columns.flatMap(({ index, figure }, at) => {
      const text = line.cells[index];
      if (!figure || !text) return [];
      if (isDash(text) && !line.sums) dashes++;
      if (isDash(text) && !options.dashIsZero) return [];
      const amount = amountIn(text, figure, marks[at] ?? null);
      if ('total' in amount) return { figure: figure.key, ...amount };
      const about = (language: keyof Label): string => `“${text}” (${figure.label[language]}) ${amount[language]}`;
      if (!line.sums) problems.push(onRow(line, { en: about('en'), id: about('id') }));
      return [];
    });
    return [...groupBy(given, ({ figure }) => figure)].map(([figure, parts]) => ({
      figure,
      total: exactSum(parts, ({ total }) => total).toNumber(),
      estimated: parts.some(({ estimated }) => estimated),
    }));
  }

  const given = new Map(layout.lines.map((line) => [line, cellsIn(line)]));
  const counted = layout.lines.filter((line) => given.get(line)?.length);
  const last = counted.at(-1);
  // A sheet's last row of sums often has no label.
  const sums = counted.filter((line) => line.sums || (line === last && !line.place));
  for (const line of counted.filter((each) => !each.place && !sums.includes(each))) {
    problems.push(
      onRow(line, { en: 'it has figures, but names no place.', id: 'ada angka, tetapi tanpa nama wilayah.' }),
    );
  }
  const areas = areasOf(
    counted.filter(({ place }) => place),
    options.place,
  );
  const cells = [...areas].flatMap(([line, area]) => given.get(line)?.map((cell) => ({ ...cell, area })) ?? []);

  const notes = sums.map((line) => {
    const differing = (line === last && sums.length === 1 ? (given.get(line) ?? []) : []).flatMap(
      ({ figure, total }) => {
        const sum = exactSum(cells, (cell) => (cell.figure === figure ? cell.total : 0)).toNumber();
        const label = options.figures.find(({ key }) => key === figure)?.label;
        return label && sum !== total ? [{ label, total, sum }] : [];
      },
    );
    return onRow(line, {
      en: `it is taken for totals, and left out.${differing.map(({ label, total, sum }) => ` It gives ${total} for “${label.en}”, but the rows add up to ${sum}.`).join('')}`,
      id: `dianggap baris jumlah, dan tidak dikirim.${differing.map(({ label, total, sum }) => ` Isinya ${total} untuk “${label.id}”, padahal jumlah barisnya ${sum}.`).join('')}`,
    });
  });
  return {
    columns: columns.map(({ heading, figure }) => ({ heading: heading || null, figure: figure?.key ?? null })),
    cells,
    dashes,
    problems: [...problems, ...repeated(areas, options.place)],
    notes,
  };
}

export function readPaste(text: string, options: PasteOptions): Paste {
  const refused = (problem: Label): Paste => ({ columns: [], cells: [], dashes: 0, problems: [problem], notes: [] });
  const isKnown = (cell: string): boolean =>
    looksLikeAmount(cell.trim()) || placesHeaded(cell) !== null || figureHeaded(cell, options.figures) !== null;
  try {
    // A spreadsheet's own copy has tabs, whatever commas its cells hold.
    const marked = text.includes('\t') ? `sep=\t\n${text.replace(/^\ufeff/, '')}` : text;
    const { rows, separator } = readCsv(Buffer.from(marked), (cell) => isKnown(String(cell)));
    const layout = layoutOf(rows);
    return layout ? read(layout, separator, options) : refused(NO_TABLE);
  } catch (error) {
    if (error instanceof BadFile) return refused(UNCLOSED);
    throw error;
  }
}
