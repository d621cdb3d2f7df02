/** A report's areas set out to be read, areas down and figures across: the same tables on screen and on paper. */
import { groupBy } from '../../../core/collections';
import type { Label, Language } from '../../../core/language';
import { exactSum } from '../../../core/values/exact';
import { label } from '../../../core/values/language';
import { count, instant, line, magnitude, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { covers, scopesOf } from '../../../domain/regions/codes';
import { findRegion } from '../../../domain/regions/indonesia';
import { byKey, containerOf, keyOf, type AreaFigures } from './areas';
import { FIGURE_GROUPS, type Figure, type FigureGroup, type Figures } from './figure-groups';
import type { Ics209Values } from './form';

const areaColumn = shape('AreaColumn', 'One figure that is given by area.', {
  key: [line, 'The same for this figure in every report.'],
  label: [label, 'Its heading.'],
  total: [optional(magnitude), 'The report’s figure for the whole incident. It may be more than its areas add up to.'],
});

const areaCell = shape('AreaCell', 'One figure of one area.', {
  column: [line, 'Its column’s key.'],
  value: [magnitude, 'The running total.'],
  estimated: [yesNo, 'Whether it is, or includes, an estimate.'],
  summed: [yesNo, 'Whether it is the sum of the rows inside this one, for want of a count of the whole area.'],
});
export type AreaCell = ValueOf<typeof areaCell>;

const areaRow = shape('AreaRow', 'One area; or a region that is there to hold the areas inside it.', {
  key: [line, 'The same for this area in every report: its region code, where it has one.'],
  name: [line, 'Its name.'],
  depth: [count, 'How many rows it lies inside. Only the rows at depth 0 may be added up.'],
  asOf: [optional(instant), 'When its newest count was made. Null where nobody has counted it as a whole.'],
  cells: [list(areaCell), 'Only the figures that are known.'],
});
export type AreaRow = ValueOf<typeof areaRow>;

export const areaTable = shape('AreaTable', 'One kind of figure, by area.', {
  block: [count, 'The block that it belongs to, and is withheld with.'],
  title: [label, 'What it counts.'],
  columns: [list(areaColumn), 'The figures that some area gives.'],
  rows: [list(areaRow), 'Each area comes after the one that contains it.'],
  notes: [list(label), 'A sentence for each figure that is lower than the areas inside it add up to.'],
});
export type AreaTable = ValueOf<typeof areaTable>;

/** The regions that sort areas into groups: the districts of villages, say, but not a regency that holds them all. */
function groupingRegions(keys: readonly string[]): string[] {
  const placed = keys.filter((key) => key.includes('.'));
  const around = new Set(placed.flatMap((key) => scopesOf(key).slice(0, -1)));
  return [...around].filter((code) => !placed.every((key) => covers(code, key)));
}

function sumsOf(rows: readonly AreaRow[]): AreaCell[] {
  const columns = groupBy(
    rows.flatMap(({ cells }) => cells),
    ({ column }) => column,
  );
  return [...columns].map(([column, cells]) => ({
    column,
    value: exactSum(cells, ({ value }) => value).toNumber(),
    estimated: cells.some(({ estimated }) => estimated),
    summed: true,
  }));
}

function rowsOf(areas: readonly AreaFigures[], { figuresIn }: FigureGroup): AreaRow[] {
  const counted = new Map(areas.filter((area) => figuresIn(area).length > 0).map((area) => [keyOf(area), area]));
  const keys = new Set([...counted.keys(), ...groupingRegions([...counted.keys()])].sort(byKey));
  const inside = groupBy(keys, (key) => containerOf(key, keys));

  const branch = (key: string, depth: number): [AreaRow, ...AreaRow[]] => {
    const area = counted.get(key);
    const branches = (inside.get(key) ?? []).map((each) => branch(each, depth + 1));
    const own = (area ? figuresIn(area) : []).map(({ key: column, value, estimated }): AreaCell => ({
      column,
      value,
      estimated,
      summed: false,
    }));
    const sums = sumsOf(branches.map(([row]) => row)).filter((sum) => !own.some(({ column }) => column === sum.column));
    const name = area?.name ?? findRegion(key)?.name ?? key;
    return [{ key, name, depth, asOf: area?.asOf ?? null, cells: [...own, ...sums] }, ...branches.flat()];
  };
  return (inside.get(null) ?? []).flatMap((key) => branch(key, 0));
}

function columnsOf(areas: readonly AreaFigures[], whole: Figures, { figuresIn }: FigureGroup): AreaTable['columns'] {
  const totals = new Map(figuresIn(whole).map(({ key, value }) => [key, value]));
  const figures = new Map<string, Figure>(areas.flatMap(figuresIn).map((figure) => [figure.key, figure]));
  return [...figures.values()]
    .sort((one, other) => one.rank - other.rank || byKey(one.key, other.key))
    .map((figure) => ({ key: figure.key, label: figure.label, total: totals.get(figure.key) ?? null }));
}

function noteOfExcess(figure: Label, place: Label, given: number, sum: number): Label {
  const number = (value: number, language: Language): string =>
    value.toLocaleString(language, { maximumFractionDigits: 6 });
  return {
    en: `${figure.en}: ${number(given, 'en')} is given for ${place.en}, but its areas add up to ${number(sum, 'en')}.`,
    id: `${figure.id}: ${number(given, 'id')} dilaporkan untuk ${place.id}, tetapi jumlah wilayah di dalamnya ${number(sum, 'id')}.`,
  };
}

/** The approver may let a whole stand below its parts. A reader who adds them up must not take it for a misprint. */
function notesOn(columns: AreaTable['columns'], rows: readonly AreaRow[]): Label[] {
  const keys = new Set(rows.map(({ key }) => key));
  const inside = groupBy(rows, ({ key }) => containerOf(key, keys));
  const whole = columns.map(({ key, total }) => ({ column: key, value: total }));
  const holders = [
    { key: null, place: { en: 'the whole incident', id: 'seluruh insiden' }, cells: whole },
    ...rows.map(({ key, name, cells }) => ({ key, place: { en: name, id: name }, cells })),
  ];
  return holders.flatMap(({ key, place, cells }) => {
    const sums = sumsOf(inside.get(key) ?? []);
    return columns.flatMap((figure) => {
      const [given, sum] = [cells, sums].map((each) => each.find(({ column }) => column === figure.key)?.value);
      return given != null && sum != null && given < sum ? noteOfExcess(figure.label, place, given, sum) : [];
    });
  });
}

/** Both arguments must have been redacted already. A kind of figure that no area gives has no table. */
export function areaTablesOf(areas: readonly AreaFigures[], report: Partial<Ics209Values>): AreaTable[] {
  const whole = { ...report, public: report.publicStatus?.rows };
  return FIGURE_GROUPS.map((group) => {
    const [columns, rows] = [columnsOf(areas, whole, group), rowsOf(areas, group)];
    return { block: group.block, title: group.title, columns, rows, notes: notesOn(columns, rows) };
  }).filter(({ rows }) => rows.length > 0);
}
