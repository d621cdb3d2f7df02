/** Where a fund stands against its ceiling. Whoever asks has been given the fund, and so is of command. */
import type { Decimal } from 'decimal.js';
import type { Context } from '../../../core/context';
import { exactSum } from '../../../core/values/exact';
import { spentFrom } from '../ledger/totals';
import { balancesOn, outstanding } from '../obligations/balances';
import type { Fund } from './fund';
import { isNearCeiling } from './rules';

export async function obligatedFrom(context: Context, fund: Fund): Promise<Decimal> {
  const balances = await balancesOn(context, fund.incidentId);
  return exactSum(
    balances.filter(({ fundId }) => fundId === fund.id),
    outstanding,
  );
}

/** What is spent and what is obligated, together. */
export async function committedFrom(context: Context, fund: Fund): Promise<Decimal> {
  const [obligated, spent] = await Promise.all([obligatedFrom(context, fund), spentFrom(context, fund)]);
  return obligated.plus(spent);
}

export async function nearCeiling(context: Context, fund: Fund): Promise<boolean> {
  return isNearCeiling(fund, await committedFrom(context, fund));
}
