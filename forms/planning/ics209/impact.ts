/** Blocks 30 to 32: what the incident has done to structures and to people. */
import { sumOf } from '../../../core/collections';
import type { Warning } from '../../warning';
import type { Part } from './facts';
import { condition, structureCategory, structureState, type SourcedCounts, type StatusSummary } from './figures';
import type { Ics209Values } from './form';
import { tally, type Tally } from './tally';

interface Row {
  readonly total: number;
  readonly estimated?: boolean | null;
}

function tallyRow(
  reports: readonly SourcedCounts[],
  rowOf: (report: SourcedCounts) => Row | undefined,
  heading: { readonly block: number; readonly name: string },
): { figure: Tally['figure']; warnings: Warning[] } {
  const { figure, doubts } = tally(
    reports.flatMap((report) => {
      const row = rowOf(report);
      const { source, asOf, area = null, accepted } = report;
      return row ? [{ source, asOf, area, accepted, total: row.total, estimated: row.estimated ?? false }] : [];
    }),
  );
  const warnings = doubts.map(({ code, message }) => ({
    code,
    block: heading.block,
    message: `${heading.name}: ${message}`,
  }));
  return { figure, warnings };
}

function people(
  reports: readonly SourcedCounts[],
  group: 'public' | 'responders',
  block: number,
  previous: StatusSummary | null | undefined,
): { summary: StatusSummary | null; warnings: Warning[] } {
  const rows: StatusSummary['rows'] = [];
  const warnings: Warning[] = [];
  for (const name of condition.options) {
    const row = tallyRow(reports, (report) => report[group]?.find((each) => each.condition === name), { block, name });
    const before = previous?.rows.find((each) => each.condition === name)?.total;
    warnings.push(...row.warnings);
    if (row.figure) {
      const { total, estimated } = row.figure;
      rows.push({ condition: name, change: total - (before ?? 0), total, estimated });
    } else if (before !== undefined) {
      const message = `${name}: the last report gave ${before}, but every figure behind it has been struck. Report the right total, even if it is 0.`;
      warnings.push({ code: 'FIGURES_WITHDRAWN', block, message });
    }
  }
  const summary = { rows, total: sumOf(rows, (row) => row.total), change: sumOf(rows, (row) => row.change) };
  return { summary: rows.length > 0 ? summary : null, warnings };
}

function structures(reports: readonly SourcedCounts[]): Part {
  const cells = structureCategory.options.flatMap((category) =>
    structureState.options.map((state) => ({
      category,
      state,
      ...tallyRow(
        reports,
        (report) => report.structures?.find((row) => row.category === category && row.state === state),
        {
          block: 30,
          name: `${category} ${state}`,
        },
      ),
    })),
  );
  const rows = cells.flatMap(({ category, state, figure }) =>
    figure ? [{ category, state, total: figure.total }] : [],
  );
  return { values: { structures: rows.length > 0 ? rows : null }, warnings: cells.flatMap(({ warnings }) => warnings) };
}

export function impact(reports: readonly SourcedCounts[], previous: Ics209Values | undefined): Part[] {
  const ofPublic = people(reports, 'public', 31, previous?.publicStatus);
  const ofResponders = people(reports, 'responders', 32, previous?.responderStatus);
  return [
    structures(reports),
    { values: { publicStatus: ofPublic.summary }, warnings: ofPublic.warnings },
    { values: { responderStatus: ofResponders.summary }, warnings: ofResponders.warnings },
  ];
}
