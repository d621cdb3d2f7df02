import type { Decimal } from 'decimal.js';
import { sumOf } from '../../../core/collections';
import { decimalsOf } from '../../../core/values/currencies';
import { Exact, exactSum } from '../../../core/values/exact';

/**
 * Splits a sum by weight, into shares that add up to it exactly. Each is first rounded down to the currency's minor
 * unit, or to the sum's last digit if that is finer. The units left over go to those who lost most by that, and
 * among equals to the first named. A negative sum splits as its opposite does, so a reversal undoes each share.
 */
export function split<P extends { readonly weight: number }>(
  amount: string,
  currency: string,
  parties: readonly P[],
): (P & { share: Decimal })[] {
  const whole = new Exact(amount);
  const unit = new Exact(10).pow(-Math.max(decimalsOf(currency), whole.decimalPlaces()));
  const units = whole.abs().dividedBy(unit);
  const totalWeight = sumOf(parties, ({ weight }) => weight);

  const parts = parties.map((party) => {
    const weighted = units.times(party.weight);
    return { party, units: weighted.dividedToIntegerBy(totalWeight), lost: weighted.modulo(totalWeight) };
  });
  const leftOver = units.minus(exactSum(parts, (part) => part.units)).toNumber();
  const roundedUp = parts.toSorted((one, other) => other.lost.comparedTo(one.lost)).slice(0, leftOver);

  const signedUnit = whole.isNegative() ? unit.negated() : unit;
  return parts.map((part) => ({
    ...part.party,
    share: part.units.plus(roundedUp.includes(part) ? 1 : 0).times(signedUnit),
  }));
}
