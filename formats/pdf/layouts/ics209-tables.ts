/** The ICS 209's figures, set out as the paper form has them. A blank is unknown; only a reported zero is a 0. */
import type { Content, TableCell } from 'pdfmake/interfaces';
import { keysOf } from '../../../core/collections';
import { basis, type ResourceCount } from '../../../forms/planning/ics209/block-types';
import {
  condition,
  groupedFigure,
  peopleGroup,
  POPULATION,
  structureCategory,
  structureState,
  type Condition,
  type StatusSummary,
} from '../../../forms/planning/ics209/figures';
import type { ics209 } from '../../../forms/planning/ics209/form';
import type { AreaTable } from '../../../forms/planning/ics209/area-tables';
import { isCompared, type WholeReport } from '../../ics209/report';
import { blockHeading, headingOf, isWithheld, withheldBox } from '../blocks';
import { box, sideBySide, type Piece } from '../boxes';
import type { Drawing } from '../layout';
import { table, type Column } from '../table';
import { inWords } from '../values';
import { WORDS } from '../words';

export type Report = Drawing<typeof ics209>;

type Annotations = Pick<WholeReport, 'correctedBy' | 'uncomparedBlocks' | 'uncomparedRows'> & {
  readonly areaTables: readonly AreaTable[];
};

/** What a report's sheet holds besides the form's blocks. */
export const annotationsOf = ({ values }: Report): Partial<Annotations> => values as Partial<Annotations>;

const figures = (heading: string, width?: number): Column => ({ heading, alignment: 'right', width });
const strong = (text: string): Content => ({ text, bold: true });
const figure = (report: Report, value?: number | null): string => (value == null ? '' : report.number(value));

export function structureTable(report: Report): Content {
  const counts = report.values.structures ?? [];
  // The form's own three columns always, and BNPB's grades where they were reported.
  const states = structureState.options.filter(
    (state) => ['THREATENED', 'DAMAGED', 'DESTROYED'].includes(state) || counts.some((count) => count.state === state),
  );
  return table(report, {
    columns: [
      { heading: headingOf(report, 'structures') },
      ...states.map((state) => figures(inWords(report, structureState, state))),
    ],
    rows: structureCategory.options.map((category) => [
      inWords(report, structureCategory, category),
      ...states.map((state) =>
        figure(report, counts.find((each) => each.category === category && each.state === state)?.total),
      ),
    ]),
  });
}

interface Side {
  readonly name: 'publicStatus' | 'responderStatus';
  readonly summary: StatusSummary | null | undefined;
  readonly withheld: boolean;
  /** Whether column A compares this row with the report before. */
  readonly compares: (which: Condition) => boolean;
}

const SUM = { en: 'Sum of the rows, not a head count', id: 'Jumlah semua baris, bukan jumlah jiwa' };
const OVERLAP = { en: 'One person can be in several rows.', id: 'Satu orang dapat tercatat di beberapa baris.' };

/** Blocks 31 and 32, side by side. Either may be withheld. */
export function statusTable(report: Report): Content {
  const { say, values } = report;
  const sideOf = (name: 'publicStatus' | 'responderStatus', block: number): Side => ({
    name,
    summary: values[name],
    withheld: isWithheld(report, name),
    compares: (which) => isCompared(annotationsOf(report), block, which),
  });
  const sides = [sideOf('publicStatus', 31), sideOf('responderStatus', 32)];
  const signed = (compared: boolean, change?: number): string =>
    compared ? `${change && change > 0 ? '+' : ''}${figure(report, change)}` : '';
  const cellsOf = (side: Side, which: Condition): TableCell[] => {
    const { summary } = side;
    const row = summary?.rows.find((each) => each.condition === which);
    const estimate = row?.estimated ? `${say({ en: 'est.', id: 'sekitar' })} ` : '';
    return [signed(side.compares(which), row?.change), `${estimate}${figure(report, row?.total)}`];
  };
  const hidden = (first: boolean): TableCell[] => [
    first
      ? {
          text: say(WORDS.withheld),
          style: 'withheld',
          alignment: 'center',
          colSpan: 2,
          rowSpan: condition.options.length + 1,
        }
      : '',
    '',
  ];
  const rows = condition.options.map((which, at) => [
    inWords(report, condition, which),
    ...sides.flatMap((side) => (side.withheld ? hidden(at === 0) : cellsOf(side, which))),
  ]);
  const totals = sides.flatMap((side) => [
    strong(signed(condition.options.every(side.compares), side.summary?.change)),
    strong(figure(report, side.summary?.total)),
  ]);
  const headings = sides.flatMap(({ name }) => [
    { text: headingOf(report, name), style: 'heading', alignment: 'center', colSpan: 2 } as const,
    '',
  ]);
  const pair = [
    figures(say({ en: 'A. This period', id: 'A. Periode ini' }), 80),
    figures(say({ en: 'B. Total to date', id: 'B. Total hingga kini' }), 80),
  ];
  return {
    unbreakable: true,
    stack: [
      table(report, {
        overColumns: ['', ...headings],
        columns: [{ heading: say({ en: 'Number of people', id: 'Jumlah jiwa' }) }, ...pair, ...pair],
        rows: [...rows, [[strong(say(SUM)), { text: say(OVERLAP), style: 'caption' }], ...totals]],
      }),
    ],
  };
}

/** What block 31 counts apart from its rows, where any of it was reported. */
export function populationPieces(report: Report): Piece[] {
  const { say, values } = report;
  const names = keysOf(POPULATION);
  const boxes = names.map((name) => box(`31. ${say(POPULATION[name])}`, figure(report, values[name])));
  const counts = values.breakdown ?? [];
  const bySexAndAge = {
    columns: [
      { heading: headingOf(report, 'breakdown') },
      ...peopleGroup.options.map((group) => figures(inWords(report, peopleGroup, group), 55)),
    ],
    rows: groupedFigure.options
      .filter((which) => counts.some((count) => count.figure === which))
      .map((which) => [
        inWords(report, groupedFigure, which),
        ...peopleGroup.options.map((group) =>
          figure(report, counts.find((count) => count.figure === which && count.group === group)?.total),
        ),
      ]),
  };
  return [
    ...(names.some((name) => values[name] != null) ? sideBySide(boxes) : []),
    ...(counts.length > 0 ? [table(report, bySexAndAge)] : []),
  ];
}

/** Blocks 48 to 52. The paper form has a column for each kind, which would not hold a large incident's; here each has a line. */
export function commitmentTable(report: Report): Piece[] {
  const { say, values } = report;
  const resourceCells = ({ kind, type, count, personnel }: ResourceCount): string[] => [
    [kind, type].filter(Boolean).join(', '),
    figure(report, count),
    figure(report, personnel),
  ];
  const group = (
    name: Content,
    resources: readonly ResourceCount[],
    additional: Content,
    total: Content,
  ): TableCell[][] =>
    (resources.length > 0 ? resources.map(resourceCells) : [['', '', '']]).map((cells, at) =>
      at === 0 ? [name, ...cells, additional, total] : ['', ...cells, '', ''],
    );

  const agencies = (values.commitments ?? []).flatMap(
    ({ agencyName, agencyCode, resources, additionalPersonnel, totalPersonnel }) =>
      group(
        agencyCode === agencyName ? agencyName : `${agencyName} (${agencyCode})`,
        resources,
        figure(report, additionalPersonnel),
        figure(report, totalPersonnel),
      ),
  );
  const personnel = [
    strong(figure(report, values.totalPersonnel)),
    { text: inWords(report, basis, values.totalPersonnelBasis), style: 'caption' },
  ];
  const totals = group(strong(blockHeading(report, 52)), values.totalResources ?? [], '', personnel);
  const columns = [
    { heading: blockHeading(report, 48) },
    { heading: blockHeading(report, 49) },
    figures(say({ en: 'Number', id: 'Jumlah' }), 40),
    figures(say({ en: 'Personnel with them', id: 'Personel yang menyertai' }), 55),
    figures(blockHeading(report, 50), 55),
    figures(blockHeading(report, 51), 62),
  ];
  const [noAgencies, noTotals] = [isWithheld(report, 'commitments'), isWithheld(report, 'totalResources')];
  return [
    ...(noAgencies ? [withheldBox(report, headingOf(report, 'commitments'))] : []),
    ...(noAgencies && noTotals ? [] : [table(report, { columns, rows: [...agencies, ...(noTotals ? [] : totals)] })]),
    ...(noTotals ? [withheldBox(report, blockHeading(report, 52))] : []),
  ];
}
