/** Block 39: what requests still lack, and the shortfalls that nobody has requested. */
import { HOUR, shifted, type Instant } from '../../../core/clock';
import { groupsOf, sumOf } from '../../../core/collections';
import type { Shortfall } from '../../../domain/contracts/operations/shortfall';
import { kindKey, priority } from '../../../domain/vocabulary/resources';
import { unrequested, type Requested } from '../../operations/netting';
import { horizon, type Horizon, type ResourceNeed } from './block-types';
import type { Part } from './facts';

const HORIZONS: readonly { name: Horizon; hours: number }[] = [
  { name: 'WITHIN_12_HOURS', hours: 12 },
  { name: 'WITHIN_24_HOURS', hours: 24 },
  { name: 'WITHIN_48_HOURS', hours: 48 },
  { name: 'WITHIN_72_HOURS', hours: 72 },
];

type Need = ResourceNeed & { readonly neededAt: Instant };

const entersAt = (neededAt: Instant, hours: number): Instant => shifted(neededAt, -hours * HOUR).toISOString();

function horizonOf(neededAt: Instant, asOf: Instant): Horizon {
  return HORIZONS.find(({ hours }) => entersAt(neededAt, hours) <= asOf)?.name ?? 'LATER';
}

/** A shortfall has no priority until it is requested, and ranks as routine. */
function mostUrgentFirst(one: Need, other: Need): number {
  const rank = (need: Need): number => priority.options.indexOf(need.priority ?? 'ROUTINE');
  return (
    horizon.options.indexOf(one.horizon) - horizon.options.indexOf(other.horizon) ||
    rank(one) - rank(other) ||
    one.neededAt.localeCompare(other.neededAt)
  );
}

export function criticalNeeds(shortfalls: readonly Shortfall[], requests: readonly Requested[], asOf: Instant): Part {
  const lacks: Need[] = [
    ...requests
      .filter(({ lacking }) => lacking > 0)
      .map((each) => ({ ...each, quantity: each.lacking, requested: true })),
    ...unrequested(shortfalls, requests, asOf).map((each) => ({ ...each, priority: null, requested: false })),
  ]
    .map((each) => ({ ...each, horizon: horizonOf(each.neededAt, asOf) }))
    .sort(mostUrgentFirst);

  const needs = groupsOf(lacks, (each) => [each.horizon, each.priority, kindKey(each)]).map((alike) => {
    const [{ horizon, kind, type, formation, requested, priority }] = alike;
    return { horizon, kind, type, formation, quantity: sumOf(alike, ({ quantity }) => quantity), requested, priority };
  });

  // A line that is wholly requested still turns the block when it lapses: its request passes to a later line.
  const turningPoints = [
    ...shortfalls.flatMap(({ lapsesAt }) => lapsesAt ?? []),
    ...lacks.flatMap(({ neededAt }) => HORIZONS.map(({ hours }) => entersAt(neededAt, hours))),
  ];
  return { values: { criticalNeeds: needs }, recompileAt: turningPoints.filter((moment) => moment > asOf).sort()[0] };
}
