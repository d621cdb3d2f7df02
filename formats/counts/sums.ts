/** Checks a pasted block against its own totals, which catches a slip that no rule about counts could. */
import type { Label } from '../../core/language';
import { exactSum } from '../../core/values/exact';
import { covers } from '../../domain/regions/codes';
import { figureOf, type Cell } from '../../forms/planning/counts/figure';
import { containerOf } from '../../forms/planning/ics209/areas';
import type { PlacedLine } from './layout';

/** A line that has figures. */
export interface CountedLine {
  readonly line: PlacedLine;
  /** Its area as it will be sent, and that area's key. Null where it names none. */
  readonly area: { readonly name: string; readonly key: string } | null;
  readonly cells: readonly Cell[];
}

export const onRow = ({ number }: PlacedLine, { en, id }: Label): Label => ({
  en: `Row ${number}: ${en}`,
  id: `Baris ${number}: ${id}`,
});

/** Leaves out an area that lies inside another, as the hub does. */
function sumOver(rows: readonly CountedLine[], figure: string): number | null {
  const totals = new Map(
    rows.flatMap(({ area, cells }) =>
      cells.flatMap((cell) => (area && cell.figure === figure ? [[area.key, cell.total]] : [])),
    ),
  );
  const outermost = [...totals].filter(([key]) => containerOf(key, totals) === null);
  return totals.size > 0 ? exactSum(outermost, ([, total]) => total).toNumber() : null;
}

function mismatches(
  { cells }: CountedLine,
  rows: readonly CountedLine[],
): { label: Label; total: number; sum: number }[] {
  return cells.flatMap(({ figure, total }) => {
    const sum = sumOver(rows, figure) ?? 0;
    return sum === total ? [] : { label: figureOf(figure).label, total, sum };
  });
}

export function addsUp(total: CountedLine, rows: readonly CountedLine[]): boolean {
  return rows.length > 1 && mismatches(total, rows).length === 0;
}

/** A row of totals is of the rows since the last one; or, if it is the first line or the last, of them all. */
export function doubtsAboutTotals(all: readonly CountedLine[], totals: readonly CountedLine[]): Label[] {
  const rows = all.filter((each) => !totals.includes(each));
  return totals.flatMap((total) => {
    const at = all.indexOf(total);
    const group = all.slice(all.findLastIndex((each, index) => index < at && totals.includes(each)) + 1, at);
    if (group.length > 0 && mismatches(total, group).length === 0) return [];
    const ofAll = group.length === 0 || at === all.length - 1;
    return mismatches(total, ofAll ? rows : group).map(({ label, total: stated, sum }) =>
      onRow(total.line, {
        en: `the sheet’s total for “${label.en}” is ${stated}, but its rows add up to ${sum}.`,
        id: `jumlah “${label.id}” pada lembar adalah ${stated}, padahal barisnya berjumlah ${sum}.`,
      }),
    );
  });
}

/** A row whose village was left blank reads as its whole district's. */
export function doubtsAboutNesting(rows: readonly CountedLine[]): Label[] {
  const keys = new Set(rows.flatMap(({ area }) => area?.key ?? []));
  const containers = new Set([...keys].map((key) => containerOf(key, keys)));
  return rows.flatMap((row) => {
    const { area } = row;
    if (!area || !containers.has(area.key)) return [];
    const inside = rows.filter((other) => other !== row && covers(area.key, other.area?.key ?? ''));
    const [first] = mismatches(row, inside).filter(({ sum }) => sum > 0);
    if (!first) return [];
    return onRow(row.line, {
      en: `its ${first.total} under “${first.label.en}” is taken for all of ${area.name}, in place of the ${first.sum} in the rows inside it.`,
      id: `angka ${first.total} pada “${first.label.id}” dianggap untuk seluruh ${area.name}, menggantikan ${first.sum} dari baris di dalamnya.`,
    });
  });
}
