import { Decimal } from 'decimal.js';

/** Decimal arithmetic with more digits than any sum of amounts has, so that nothing is rounded. */
export const Exact = Decimal.clone({ precision: 60 });
