import { groupBy, sumOf } from '../../../core/collections';
import { Exact } from '../../../core/values/exact';
import { money } from '../../../core/values/measures';
import { count, integer, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { condition, type StatusSummary } from '../../../forms/planning/ics209/figures';
import type { Ics209Values } from '../../../forms/planning/ics209/form';
import type { Latest } from './latest';

const coverage = shape('Coverage', 'How many incidents a total rests on. It is a floor, unless the last two are 0.', {
  counted: [count, 'Those whose latest report gives the figure.'],
  withheld: [count, 'Those whose latest report withholds it from the caller.'],
  unknown: [count, 'Those whose latest report lacks it, or that have no report yet.'],
});

const conditionTotal = shape('ConditionTotal', 'The people in one condition, over several incidents.', {
  condition: [condition, 'The row of the form.'],
  total: [integer, 'The sum of the incidents’ running totals.'],
  estimated: [yesNo, 'Whether any figure in it is an estimate.'],
  incidents: [count, 'How many incidents’ reports give this row. The rest may have such people too.'],
});

const peopleTotals = shape('PeopleTotals', 'Block 31 or 32, added up.', {
  rows: [list(conditionTotal), 'Only the conditions that some report gives.'],
  total: [optional(integer), 'The sum of the rows. Null where there are none.'],
  coverage: [coverage, 'What it rests on.'],
});

export const regionTotals = shape('RegionTotals', 'The latest approved reports of many incidents, added up.', {
  incidents: [count, 'How many incidents there are, with or without a report.'],
  public: [peopleTotals, 'The people affected: block 31.'],
  responders: [peopleTotals, 'The responders affected: block 32.'],
  personnel: [optional(integer), 'The people at work: block 52. Null where no report gives it.'],
  personnelCoverage: [coverage, 'What `personnel` rests on.'],
  costs: [list(money), 'The costs to date, a sum for each currency: block 45.'],
  costCoverage: [coverage, 'What `costs` rests on.'],
});
export type RegionTotals = ValueOf<typeof regionTotals>;

export const TOTALLED = ['publicStatus', 'responderStatus', 'totalPersonnel', 'costToDate'] as const;

function gather<K extends (typeof TOTALLED)[number]>(
  latest: readonly Latest[],
  field: K,
  block: number,
): [NonNullable<Ics209Values[K]>[], ValueOf<typeof coverage>] {
  const known = latest.flatMap(({ report }) => report?.values[field] ?? []) as NonNullable<Ics209Values[K]>[];
  const withheld = latest.filter(({ report }) => report?.withheldBlocks.includes(block)).length;
  return [known, { counted: known.length, withheld, unknown: latest.length - known.length - withheld }];
}

function people([summaries, covered]: [StatusSummary[], ValueOf<typeof coverage>]): ValueOf<typeof peopleTotals> {
  const byCondition = groupBy(
    summaries.flatMap(({ rows }) => rows),
    (row) => row.condition,
  );
  const rows = condition.options.flatMap((name) => {
    const alike = byCondition.get(name);
    return alike
      ? [
          {
            condition: name,
            total: sumOf(alike, ({ total }) => total),
            estimated: alike.some(({ estimated }) => estimated),
            incidents: alike.length,
          },
        ]
      : [];
  });
  return { rows, total: rows.length > 0 ? sumOf(rows, ({ total }) => total) : null, coverage: covered };
}

export function addUp(latest: readonly Latest[]): RegionTotals {
  const [personnel, personnelCoverage] = gather(latest, 'totalPersonnel', 52);
  const [costs, costCoverage] = gather(latest, 'costToDate', 45);
  return {
    incidents: latest.length,
    public: people(gather(latest, 'publicStatus', 31)),
    responders: people(gather(latest, 'responderStatus', 32)),
    personnel: personnel.length > 0 ? sumOf(personnel, (each) => each) : null,
    personnelCoverage,
    costs: [...groupBy(costs, ({ currency }) => currency)]
      .map(([currency, sums]) => ({
        currency,
        amount: sums.reduce((sum, { amount }) => sum.plus(amount), new Exact(0)).toFixed(),
      }))
      .sort((one, other) => one.currency.localeCompare(other.currency)),
    costCoverage,
  };
}
