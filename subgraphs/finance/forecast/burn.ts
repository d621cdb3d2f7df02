/** What an incident costs a day as it stands, and where that leads. */
import type { Decimal } from 'decimal.js';
import { groupBy } from '../../../core/collections';
import { Exact, exactSum } from '../../../core/values/exact';
import { stillToSpend, type Spending } from '../../../forms/planning/ics209/projection';
import { converted } from '../exchange';
import { outstanding, type Balance } from '../obligations/balances';
import { priceOfDay, rateFor } from '../rates/pricing';
import type { Rate } from '../rates/rate';
import type { Stay } from '../stays/stay';

/** Ten years. A ceiling that is further off than this is as good as never reached. */
const HORIZON_DAYS = 3650;

/** What one deployment costs a day. */
interface DayPrice {
  readonly orderId: string | null;
  readonly direct: string;
  readonly indirect: string;
}

export interface Burn {
  readonly prices: readonly DayPrice[];
  /** Deployments that are on the incident with no rate. Supplies need none. */
  readonly unrated: number;
}

export type FundSpending = Spending & { readonly fundId: string | null };

/** Null where it is unknown: there are no rates, or none for anything that is on the incident. */
export function burnOf(present: readonly Stay[], rates: readonly Rate[], currency: string): Burn | null {
  const rated = present.map((stay) => ({ stay, rate: rateFor(rates, stay) }));
  const unrated = rated.filter(({ stay, rate }) => !rate && stay.category !== 'SUPPLY').length;
  const prices = rated.flatMap(({ stay, rate }) => {
    if (!rate) return [];
    const perDay = (price: string): string => converted(priceOfDay(price, rate, stay), rate, currency);
    return { orderId: stay.orderId, direct: perDay(rate.amount), indirect: perDay(rate.indirectAmount ?? '0') };
  });
  return rates.length === 0 || (prices.length === 0 && unrated > 0) ? null : { prices, unrated };
}

export function totalOf(prices: readonly DayPrice[]): Decimal {
  return exactSum(prices, ({ direct, indirect }) => new Exact(direct).plus(indirect));
}

/** A line for each order that is not settled, and one for the resources that came without an order. */
export function spendingOf(
  burn: Burn | null,
  balances: readonly Balance[],
  defaultFundId: string | null,
): FundSpending[] {
  const orders = new Set<string | null>(balances.map(({ id }) => id));
  const byOrder = groupBy(burn?.prices ?? [], ({ orderId }) => (orders.has(orderId) ? orderId : null));
  const perDay = (orderId: string | null): string => totalOf(byOrder.get(orderId) ?? []).toFixed();

  const onOrders = balances
    .filter(({ settled }) => !settled)
    .map((balance) => ({
      fundId: balance.fundId,
      perDay: perDay(balance.id),
      obligated: outstanding(balance).toFixed(),
      prepaid: new Exact(balance.spent).minus(balance.time).toFixed(),
    }));
  return [...onOrders, { fundId: defaultFundId, perDay: perDay(null), obligated: '0', prepaid: '0' }];
}

/** The fewest whole days in which spending takes up `room`: 0 where it already has, null where it never will. */
export function daysToSpend(room: Decimal, spending: readonly Spending[]): number | null {
  const isSpentIn = (days: number): boolean => stillToSpend(spending, days).gte(room);
  if (!isSpentIn(HORIZON_DAYS)) return null;
  let [least, most] = [0, HORIZON_DAYS];
  while (least < most) {
    const middle = Math.floor((least + most) / 2);
    if (isSpentIn(middle)) most = middle;
    else least = middle + 1;
  }
  return least;
}
