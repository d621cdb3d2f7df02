/** Block 39. */
import { HOUR, shifted, type Instant } from '../../../core/clock';
import { groupsOf, sumOf } from '../../../core/collections';
import { kindKey } from '../../../core/vocabulary/resources';
import type { Horizon } from './block-types';
import type { Part, Shortfall } from './facts';

const HORIZONS: readonly { name: Horizon; hours: number }[] = [
  { name: 'WITHIN_12_HOURS', hours: 12 },
  { name: 'WITHIN_24_HOURS', hours: 24 },
  { name: 'WITHIN_48_HOURS', hours: 48 },
  { name: 'WITHIN_72_HOURS', hours: 72 },
];

const entersAt = ({ neededAt }: Shortfall, hours: number): Instant => shifted(neededAt, -hours * HOUR).toISOString();

export function criticalNeeds(shortfalls: readonly Shortfall[], asOf: Instant): Part {
  const standing = shortfalls
    .filter(({ lapsesAt }) => lapsesAt == null || lapsesAt > asOf)
    .sort((one, other) => one.neededAt.localeCompare(other.neededAt))
    .map((each) => ({
      ...each,
      horizon: HORIZONS.find(({ hours }) => entersAt(each, hours) <= asOf)?.name ?? 'LATER',
    }));

  const needs = groupsOf(standing, (each) => [each.horizon, kindKey(each)]).map((alike) => {
    const [{ horizon, kind, type, formation }] = alike;
    return { horizon, kind, type, formation, quantity: sumOf(alike, ({ quantity }) => quantity), requested: false };
  });

  const turningPoints = standing.flatMap((each) => [
    each.lapsesAt ?? asOf,
    ...HORIZONS.map(({ hours }) => entersAt(each, hours)),
  ]);
  return { values: { criticalNeeds: needs }, recompileAt: turningPoints.filter((moment) => moment > asOf).sort()[0] };
}
