import type { Decimal } from 'decimal.js';
import { Exact } from './exact';
import type { Money } from './measures';

/** ISO 4217's exceptions to two decimals. Intl's own table follows custom instead, and differs between versions. */
const DECIMALS: readonly (readonly [decimals: number, codes: string])[] = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
];

/** How many decimals a currency's minor unit has. */
export function decimalsOf(currency: string): number {
  return DECIMALS.find(([, codes]) => codes.includes(currency))?.[0] ?? 2;
}

/** The hub's one rule of rounding: to the currency's minor unit, with halves away from zero. */
export function rounded(value: Decimal, currency: string): string {
  return value.toFixed(decimalsOf(currency), Exact.ROUND_HALF_UP);
}

/** A computed sum, unrounded, and written with at least its currency's decimals. */
export function moneyOf(value: Decimal, currency: string): Money {
  return { amount: value.toFixed(Math.max(decimalsOf(currency), value.decimalPlaces())), currency };
}
