/** What the last approved report gave, to compare the counts with. */
import type { Instant } from '../../../core/clock';
import { exactSum } from '../../../core/values/exact';
import { areasOf, keyOf } from '../ics209/areas';
import type { PreviousReport } from '../ics209/facts';
import { cellsOf } from './figure';
import { keysAround, WHOLE } from './tally';

export interface Reported {
  readonly asOf: Instant;
  /** Whether it kept its areas. An imported or an older one has totals only. */
  readonly hasAreas: boolean;
  /** What an area came to in it, or the whole. */
  totalOf(figure: string, areaKey: string): number | undefined;
}

export function reportedIn({ asOf, values }: PreviousReport): Reported {
  const areas = areasOf(values);
  const own = new Map<string, number>();
  const keyed = (areas ?? []).flatMap((area) => cellsOf(area).map((cell) => ({ ...cell, key: keyOf(area) })));
  for (const { figure, key, total } of keyed) own.set(`${key} ${figure}`, total);

  const parts = new Map<string, number[]>();
  for (const { figure, key, total } of keyed) {
    for (const around of keysAround(key).slice(0, -1)) {
      const cell = `${around} ${figure}`;
      if (own.has(cell)) break;
      parts.set(cell, [...(parts.get(cell) ?? []), total]);
    }
  }

  const whole = { ...values, public: values.publicStatus?.rows, responders: values.responderStatus?.rows };
  for (const { figure, total } of cellsOf(whole)) own.set(`${WHOLE} ${figure}`, total);

  return {
    asOf,
    hasAreas: areas !== null,
    totalOf(figure, areaKey) {
      const inside = parts.get(`${areaKey} ${figure}`);
      return inside ? exactSum(inside, (total) => total).toNumber() : own.get(`${areaKey} ${figure}`);
    },
  };
}
