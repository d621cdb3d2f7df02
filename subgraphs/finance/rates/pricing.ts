/** Which rate applies to a resource, and what its time comes to. */
import type { Decimal } from 'decimal.js';
import { HOUR } from '../../../core/clock';
import { folded } from '../../../core/text';
import { Exact } from '../../../core/values/exact';
import { namesOfKind } from '../../../domain/vocabulary/kinds';
import type { PartOfDay } from '../days';
import type { Stay } from '../stays/stay';
import type { Rate } from './rate';

/** What a rate can name. */
const SCOPE = ['resourceId', 'type', 'kind', 'agencyId'] as const;

type Scope = Pick<Rate, (typeof SCOPE)[number]>;

function agreeOn(part: keyof Scope, one: Scope, other: Scope): boolean {
  const compared = ({ [part]: value }: Scope): string =>
    part === 'kind' && value ? namesOfKind(value)[0] : folded(value);
  return compared(one) === compared(other);
}

export function sameScope(one: Scope, other: Scope): boolean {
  return SCOPE.every((part) => agreeOn(part, one, other));
}

function fits(rate: Scope, stay: Stay): boolean {
  // An agency's general rate is for its people and machines, not for each sack of its rice.
  if (stay.category === 'SUPPLY' && !rate.resourceId && !rate.kind) return false;
  // The lead agency answers for a supplier's or a volunteer's resource, but its prices are for its own.
  if (stay.organization && rate.agencyId && !rate.resourceId) return false;
  return SCOPE.every((part) => rate[part] === null || agreeOn(part, rate, stay));
}

/** A price agreed with the owner for a kind comes before the general one, even one that names the type. */
function precedence({ resourceId, agencyId, kind, type }: Scope): number {
  return [resourceId, agencyId && kind, type, kind, agencyId].findIndex(Boolean) * 2 + (type ? 0 : 1);
}

export function rateFor(rates: readonly Rate[], stay: Stay): Rate | undefined {
  return rates.filter((rate) => fits(rate, stay)).sort((one, other) => precedence(one) - precedence(other))[0];
}

/** What `price` comes to for some units over part of a day. It divides last, so that nothing is lost on the way. */
export function priceOfTime(price: string, { per }: Rate, quantity: number, { length, dayLength }: PartOfDay): Decimal {
  return new Exact(price)
    .times(quantity)
    .times(length)
    .dividedBy(per === 'HOUR' ? HOUR : dayLength);
}

/** What `price` comes to over a day as things stand. Out of service, a daily rate runs on and an hourly one stops. */
export function priceOfDay(price: string, { per, hoursPerDay }: Rate, { quantity, outOfService }: Stay): Decimal {
  const hours = outOfService ? 0 : (hoursPerDay ?? 24);
  return new Exact(price).times(quantity).times(per === 'HOUR' ? hours : 1);
}
