import { Exact } from '../../../core/values/exact';
import { folded } from '../../../core/vocabulary/words';
import type { Warning } from '../../warning';
import type { Ics209Values } from './form';

interface Trend {
  readonly code: string;
  readonly block: number;
  readonly name: string;
  readonly read: (values: Ics209Values) => [amount?: string | number | null, unit?: string];
}

/** Figures that seldom fall. They do in real series, after better mapping or a recount, so this only warns. */
const TRENDS: readonly Trend[] = [
  { code: 'SIZE_FELL', block: 7, name: 'size', read: ({ size }) => [size?.value, size?.unit] },
  {
    code: 'CONTAINMENT_FELL',
    block: 8,
    name: 'containment',
    read: ({ percentContained }) => [percentContained, 'percent'],
  },
  {
    code: 'COST_FELL',
    block: 45,
    name: 'cost to date',
    read: ({ costToDate }) => [costToDate?.amount, costToDate?.currency],
  },
];

export function trendWarnings(previous: Ics209Values, current: Ics209Values): Warning[] {
  return TRENDS.flatMap(({ code, block, name, read }) => {
    const [[before, unitBefore], [now, unit = '']] = [read(previous), read(current)];
    if (before == null || now == null || folded(unit) !== folded(unitBefore) || new Exact(now).gte(before)) return [];
    return [{ code, block, message: `The ${name} fell from ${before} to ${now} ${unit} since the last report.` }];
  });
}
