/** The ICS 209's figures by area, after the form itself. */
import type { Content, TableCell } from 'pdfmake/interfaces';
import { batchesOf } from '../../../core/collections';
import type { AreaCell, AreaRow, AreaTable } from '../../../forms/planning/ics209/area-tables';
import type { Piece } from '../boxes';
import { FONT_SIZE, SHADE } from '../look';
import { table } from '../table';
import { annotationsOf, type Report } from './ics209-tables';

// prettier-ignore
const SAID = {
  title: { en: 'Figures by area', id: 'Angka per wilayah' },
  key: {
    en: 'An indented area is part of the one above it: do not add the two. A figure in italics is the sum of the areas under it. ~ marks an estimate. A blank is unknown, not zero.',
    id: 'Wilayah yang menjorok adalah bagian dari wilayah di atasnya: jangan dijumlahkan. Angka miring adalah jumlah wilayah di bawahnya. ~ menandai perkiraan. Kosong berarti tidak diketahui, bukan nol.',
  },
  area: { en: 'Area', id: 'Wilayah' },
  counted: { en: 'Last counted', id: 'Terakhir dihitung' },
  whole: { en: 'Whole incident', id: 'Seluruh insiden' },
};

/** More figures than fit across an upright page go on to a further table. */
const MOST_COLUMNS = 7;

/** In points. */
const WIDTHS = { name: 100, counted: 76, indent: 7 };

function cellText({ number }: Report, cell: AreaCell | undefined): Content {
  return cell ? { text: `${cell.estimated ? '~' : ''}${number(cell.value)}`, italics: cell.summed } : { text: ' ' };
}

function tableOf(report: Report, { block, title, rows }: AreaTable, columns: AreaTable['columns']): Content {
  const { say, number, moment } = report;
  const shown = rows.filter(({ cells }) => cells.some(({ column }) => columns.some(({ key }) => key === column)));
  const rowOf = ({ name, depth, asOf, cells }: AreaRow, at: number): TableCell[] => {
    const holdsOthers = (shown[at + 1]?.depth ?? 0) > depth;
    return [
      { text: name, marginLeft: depth * WIDTHS.indent },
      ...columns.map(({ key }) =>
        cellText(
          report,
          cells.find(({ column }) => column === key),
        ),
      ),
      { text: asOf ? moment(asOf) : ' ', style: 'caption' },
    ].map(
      (cell) => ({ ...(cell as object), ...(holdsOthers && { bold: true, fillColor: SHADE.columns }) }) as TableCell,
    );
  };
  const totals = [say(SAID.whole), ...columns.map(({ total }) => (total == null ? ' ' : number(total))), ' '];
  return {
    marginTop: 6,
    stack: [
      table(report, {
        heading: `${block}. ${say(title)}`,
        fontSize: FONT_SIZE.dense,
        columns: [
          { heading: say(SAID.area), width: WIDTHS.name },
          ...columns.map(({ label }) => ({ heading: say(label), alignment: 'right' as const })),
          { heading: say(SAID.counted), width: WIDTHS.counted },
        ],
        rows: [totals.map((text) => ({ text, bold: true, fillColor: SHADE.heading })), ...shown.map(rowOf)],
      }),
    ],
  };
}

/** Nothing where no area has been counted, or all of it is withheld: the blocks themselves say which. */
export function areaPieces(report: Report): Piece[] {
  const { areaTables = [] } = annotationsOf(report);
  if (areaTables.length === 0) return [];
  const tables = areaTables.flatMap((each) => {
    const parts = Math.ceil(each.columns.length / MOST_COLUMNS);
    return [
      ...batchesOf(each.columns, Math.ceil(each.columns.length / parts)).map((some) => tableOf(report, each, some)),
      ...each.notes.map((note) => ({ text: report.say(note), bold: true, marginTop: 3 })),
    ];
  });
  return [
    { text: report.say(SAID.title).toUpperCase(), style: 'title', pageBreak: 'before' },
    { text: report.say(SAID.key), style: 'caption', marginTop: 4 },
    ...tables,
  ];
}
