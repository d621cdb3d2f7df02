import { IsNull, Not } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import type { Instant } from '../../../core/clock';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import { moneyOf } from '../../../core/values/currencies';
import { Exact, exactSum } from '../../../core/values/exact';
import { money, type Money } from '../../../core/values/measures';
import { count } from '../../../core/values/primitives';
import { shape, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import type { Facts } from '../../../forms/planning/ics209/facts';
import { daysUntil, finalCost } from '../../../forms/planning/ics209/projection';
import { dayOf } from '../days';
import { Fund } from '../funds/fund';
import { nearCeiling } from '../funds/position';
import { fundFor } from '../funds/rules';
import { spentFrom, sumBy } from '../ledger/totals';
import { balancesOn } from '../obligations/balances';
import { Rate } from '../rates/rate';
import { Stay } from '../stays/stay';
import { burnOf, daysToSpend, spendingOf, totalOf, type Burn, type FundSpending } from './burn';

export const burnRate = shape(
  'BurnRate',
  'What the resources that have checked in, and are not released, cost a day.',
  {
    direct: [money, 'At their rates.'],
    indirect: [money, 'The overhead on those rates.'],
    total: [money, 'The two together.'],
    unratedDeployments: [count, 'How many are left out for want of a rate. Supplies are not counted.'],
  },
);
export type BurnRate = ValueOf<typeof burnRate>;

interface Forecast {
  readonly burn: Burn | null;
  readonly spending: FundSpending[];
  readonly funds: Fund[];
}

async function forecastFor(context: Context, { id, currency }: IncidentIdentity): Promise<Forecast> {
  const ofIncident = ['incidentId', id] as const;
  const [present, rates, funds, balances] = await Promise.all([
    rowsBy(context, Stay, ofIncident, { where: { checkedInAt: Not(IsNull()), releasedAt: IsNull() } }),
    rowsBy(context, Rate, ofIncident, { where: { retiredAt: IsNull() } }),
    rowsBy(context, Fund, ofIncident, { order: { sequence: 'ASC' } }),
    balancesOn(context, id),
  ]);
  const burn = burnOf(present, rates, currency);
  return { burn, funds, spending: spendingOf(burn, balances, fundFor(funds, null)?.id ?? null) };
}

export function burnRateOf(context: Context, incidentId: string): Promise<BurnRate | null> {
  return readAs(context, incidentId, 'COMMAND', async ({ incident }) => {
    const { burn } = await forecastFor(context, incident);
    if (!burn) return null;
    const sum = (part: 'direct' | 'indirect'): Money =>
      moneyOf(
        exactSum(burn.prices, (price) => price[part]),
        incident.currency,
      );
    const total = moneyOf(totalOf(burn.prices), incident.currency);
    return { direct: sum('direct'), indirect: sum('indirect'), total, unratedDeployments: burn.unrated };
  });
}

export function projectedCost(context: Context, incidentId: string, until: Instant): Promise<Money | null> {
  return readAs(context, incidentId, 'COMMAND', async ({ incident }) => {
    const [{ burn, spending }, toDate] = await Promise.all([
      forecastFor(context, incident),
      sumBy(context, 'incident_id', incidentId),
    ]);
    const amount = burn && finalCost(toDate, spending, daysUntil(until, context.platform.clock().toISOString()));
    return amount && moneyOf(amount, incident.currency);
  });
}

export function ceilingReachedOn(context: Context, fund: Fund): Promise<string | null> {
  return readAs(context, fund.incidentId, 'COMMAND', async ({ incident }) => {
    const [{ spending }, spent] = await Promise.all([forecastFor(context, incident), spentFrom(context, fund)]);
    const fromFund = spending.filter(({ fundId }) => fundId === fund.id);
    const days = daysToSpend(new Exact(fund.ceiling).minus(spent), fromFund);
    return days === null ? null : dayOf(context.platform.clock(), incident.timeZone, days);
  });
}

export function factsFor209(context: Context, incidentId: string): Promise<Facts['finance']> {
  requireService(context.actor);
  return readAs(context, incidentId, 'COMMAND', async ({ incident }) => {
    const [{ burn, spending, funds }, costToDate] = await Promise.all([
      forecastFor(context, incident),
      sumBy(context, 'incident_id', incidentId),
    ]);
    const near = await Promise.all(funds.map((fund) => nearCeiling(context, fund)));
    const fundsNearCeiling = funds.filter((_, index) => near[index]).map(({ name }) => name);
    return { costToDate, spending: burn && spending, unrated: burn?.unrated, fundsNearCeiling };
  });
}
