/** Which figure each column of a pasted block holds. */
import { groupBy } from '../../core/collections';
import type { Label } from '../../core/language';
import type { Figure } from '../../forms/planning/counts/figure';
import { figureHeaded } from './headings';
import type { Layout, LayoutColumn } from './layout';

export interface ColumnOptions {
  readonly figures: readonly Figure[];
  /** The figure of each column, where the user has said. What is no key leaves it out, and null to its heading. */
  readonly columns?: readonly (string | null | undefined)[] | null;
  /** The figures of a block that has no headings, in order. */
  readonly unheaded?: readonly string[] | null;
}

export interface FigureColumn extends LayoutColumn {
  readonly figure: Figure | undefined;
}

/**
 * Columns that each give a part of a figure are added, unless another gives all of it. Two that give all of it and
 * differ, as yesterday's and today's do, are for the user to choose between.
 */
export function columnsOf(layout: Layout, options: ColumnOptions): { columns: FigureColumn[]; problems: Label[] } {
  const { figures, columns: chosen, unheaded } = options;
  const meant = layout.columns.map((column, at) => ({
    ...column,
    chosen: chosen?.[at],
    headed: column.heading ? figureHeaded(column.heading, figures) : null,
  }));
  const contentOf = ({ index }: LayoutColumn): string => layout.lines.map(({ cells }) => cells[index]).join('\t');
  const wholes = groupBy(
    meant.filter(({ headed }) => headed && !headed.part),
    ({ headed }) => headed?.key,
  );
  const inOrder = meant.some(({ heading }) => heading) ? [] : meant.filter(({ afterPlaces }) => afterPlaces);
  const differ = (alike: readonly LayoutColumn[]): boolean => new Set(alike.map(contentOf)).size > 1;

  const columns = meant.map((column) => {
    const alike = wholes.get(column.headed?.key);
    const byHeading = !alike || (alike[0] === column && !differ(alike)) ? column.headed?.key : undefined;
    const key = column.chosen ?? byHeading ?? unheaded?.[inOrder.indexOf(column)];
    return { ...column, figure: figures.find((figure) => figure.key === key) };
  });
  const problems = [...wholes].flatMap(([key, alike]) => {
    const label = figures.find((figure) => figure.key === key)?.label;
    if (!label || !differ(alike) || alike.some((each) => each.chosen != null)) return [];
    return {
      en: `${alike.length} columns give “${label.en}”, and they differ. Choose the one that holds the latest totals.`,
      id: `${alike.length} kolom berisi “${label.id}”, dan isinya berbeda. Pilih yang berisi jumlah terbaru.`,
    };
  });
  return { columns, problems };
}
