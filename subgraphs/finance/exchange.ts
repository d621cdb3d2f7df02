/** Sums in another currency than the incident's. */
import type { Decimal } from 'decimal.js';
import { rounded } from '../../core/values/currencies';
import { Refusal } from '../../core/errors';
import { currency, decimal } from '../../core/values/primitives';
import { checked, optional, type ValuesOf } from '../../core/values/value-type';

const exchangeRate = checked(decimal, (rate) =>
  /^\d{1,9}(\.\d{1,12})?$/.test(rate) && /[1-9]/.test(rate)
    ? null
    : 'must be above 0, with at most 9 digits before the point and 12 after',
);

export const EXCHANGE_RATE = 'How much of the incident’s currency one unit of the other buys.';

export const EXCHANGE = {
  currency: [optional(currency), 'Defaults to the incident’s. Any other needs `exchangeRate`.'],
  exchangeRate: [optional(exchangeRate), EXCHANGE_RATE],
} as const;

/** A currency, with its rate unless it is the incident's own. */
export interface Exchange {
  readonly currency: string;
  readonly exchangeRate: string | null;
}

export function exchangeIn(input: ValuesOf<typeof EXCHANGE>, own: string): Exchange {
  const exchange = { currency: input.currency ?? own, exchangeRate: input.exchangeRate ?? null };
  if (exchange.currency !== own && exchange.exchangeRate === null) {
    throw new Refusal('BAD_USER_INPUT', `input.exchangeRate: say how many ${own} one ${exchange.currency} buys.`);
  }
  if (exchange.currency === own && exchange.exchangeRate !== null) {
    throw new Refusal('BAD_USER_INPUT', `input.exchangeRate: ${own} is the incident’s own currency, and needs none.`);
  }
  return exchange;
}

/** A sum in the incident's currency: multiplied exactly, then rounded once. */
export function converted(value: Decimal, { exchangeRate }: Exchange, own: string): string {
  return rounded(value.times(exchangeRate ?? 1), own);
}
