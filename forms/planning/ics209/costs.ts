/** Blocks 45 and 46. */
import { Exact } from '../../../core/values/exact';
import type { Money } from '../../../core/values/measures';
import type { Warning } from '../../warning';
import type { Basis } from './block-types';
import type { Facts, Part } from './facts';

type Amount = string | null | undefined;

export function costs({ coordination: { currency }, planning: { situation }, finance }: Facts): Part {
  const { statedCostToDate, statedFinalCost } = situation;
  const ledger = finance?.costToDate;

  const money = (amount: Amount): Money | null => (amount == null ? null : { amount, currency });
  const basis = (stated: Amount, recorded?: Amount): Basis | null => {
    if (stated != null) return 'STATED';
    return recorded == null ? null : 'RECORDS';
  };
  const passed = (block: number, stated: Amount): Warning[] => {
    if (stated == null || ledger == null || new Exact(ledger).lte(stated)) return [];
    const message = `The ledger stands at ${ledger} ${currency}, past the stated ${stated}. Correct or clear the stated figure.`;
    return [{ code: 'STATED_FIGURE_PASSED', block, message }];
  };

  return {
    values: {
      costToDate: money(statedCostToDate ?? ledger),
      costToDateBasis: basis(statedCostToDate, ledger),
      projectedFinalCost: money(statedFinalCost),
      projectedFinalCostBasis: basis(statedFinalCost),
    },
    warnings: [...passed(45, statedCostToDate), ...passed(46, statedFinalCost)],
  };
}
