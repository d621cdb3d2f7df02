import type { Decimal } from 'decimal.js';
import { folded } from '../../../core/text';
import { Exact } from '../../../core/values/exact';
import type { Fund } from './fund';

const WARN_FROM = '0.8';

export function paysFor({ purposes }: Fund, purpose: string | null): boolean {
  return purposes.some((each) => folded(each) === folded(purpose));
}

/** The fund whose rules name this purpose; else the default, if there is one. */
export function fundFor(funds: readonly Fund[], purpose: string | null): Fund | undefined {
  return funds.find((fund) => paysFor(fund, purpose)) ?? funds.find(({ isDefault }) => isDefault);
}

/** `committed` is what is spent and what is obligated, together. */
export function isNearCeiling({ ceiling }: Fund, committed: Decimal): boolean {
  return new Exact(ceiling).times(WARN_FROM).lte(committed);
}
