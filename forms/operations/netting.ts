/** Sets requests against the ICS 215's shortfalls, so that no need is reported or ordered twice. */
import type { Instant } from '../../core/clock';
import { groupBy } from '../../core/collections';
import { count, id, instant, yesNo } from '../../core/values/primitives';
import { innerShape, list, optional, type ValueOf } from '../../core/values/value-type';
import type { Shortfall } from '../../domain/contracts/operations/shortfall';
import { formation, KIND_AND_TYPE, kindKey, priority } from '../../domain/vocabulary/resources';
import { standsAt } from './shortfalls';

const filled = innerShape('Filled', 'Units that were found for a request.', {
  quantity: [count, 'How many.'],
  at: [instant, 'When they were found.'],
  arrivedAt: [optional(instant), 'When they reached the incident.'],
  deploymentId: [optional(id), 'Whose units they are.'],
  unavailable: [optional(yesNo), 'Whether they have since been released, or are out of service.'],
});

export const requested = innerShape('Requested', 'One item of a resource request.', {
  ...KIND_AND_TYPE,
  formation: [formation, 'What the numbers count.'],
  priority: [priority, 'Its request’s priority.'],
  periodId: [optional(id), 'The period whose shortfall it was made from.'],
  neededAt: [instant, 'When it is to arrive.'],
  lacking: [count, 'How many are still to be found. None, once the request is denied or cancelled.'],
  fills: [list(filled), 'What has been found.'],
});
export type Requested = ValueOf<typeof requested>;

/** Some units, which netting uses up. */
interface Units {
  quantity: number;
}

type Line = Shortfall & Units;

type Fill = ValueOf<typeof filled> & { readonly item: Requested };

/** Units of a deployment that some line of a period has counted, whatever that line calls them. */
type Taken = Units & { readonly deploymentId: string; readonly periodId: string };

const anyLine = (): boolean => true;

/** An item goes to the line that it was made for, failing that to its period, and failing that to any line. */
const AFFINITIES: readonly ((item: Requested, line: Line) => boolean)[] = [
  (item, line) => item.neededAt === line.neededAt && (item.periodId ?? line.periodId) === line.periodId,
  (item, line) => item.periodId === line.periodId,
  anyLine,
];

function cancelOut(units: Units, against: readonly Units[]): void {
  for (const other of against) {
    const matched = Math.min(units.quantity, other.quantity);
    units.quantity -= matched;
    other.quantity -= matched;
  }
}

/**
 * Whether a fill can meet a line. What had arrived before the line was planned is in its `have` if it is there for
 * that work at all; and what arrives after the line has lapsed is left for a later period. A line that is counted
 * follows its resources' status, so it is not met by what can no longer work.
 */
function canMeet({ arrivedAt, unavailable }: Fill, line: Line, asOf: Instant): boolean {
  if (unavailable && line.counted) return false;
  return arrivedAt == null ? standsAt(line, asOf) : arrivedAt >= line.plannedAt && standsAt(line, arrivedAt);
}

/**
 * Sets units against some lines. What meets one will still be there for the work that continues it, so it meets that
 * too, once it has been set against whatever that later line has `counted` of it already.
 */
function meet(units: Units, met: readonly Line[], all: readonly Line[], counted: (line: Line) => Units[]): void {
  for (const line of met) {
    const before = units.quantity;
    cancelOut(units, [line]);
    const staying = { quantity: before - units.quantity };
    const next = all.find(({ continues }) => continues != null && continues === line.workId);
    if (!next || staying.quantity === 0) continue;
    cancelOut(staying, counted(next));
    meet(staying, [next], all, counted);
  }
}

function netFill(fill: Fill, lines: readonly Line[], taken: readonly Taken[], asOf: Instant): void {
  const assigned = taken.filter(({ deploymentId }) => deploymentId === fill.deploymentId);
  // Units that are at work in a period have lowered a need there already, and can meet no other.
  const atWorkIn = (some: readonly Line[]): Units[] =>
    assigned.filter(({ periodId }) => some.some((line) => line.periodId === periodId));
  // A later rise in a stated `have` is taken to be this fill, which has then lowered the need too.
  const risesIn = (some: readonly Line[]): Units[] =>
    some
      .flatMap(({ gains }) => gains.filter(({ at }) => at >= fill.at))
      .sort((one, other) => one.at.localeCompare(other.at));

  for (const belongs of AFFINITIES) {
    const near = lines.filter((line) => belongs(fill.item, line));
    const met = near.filter((line) => canMeet(fill, line, asOf));
    cancelOut(fill, [...(belongs === anyLine ? assigned : atWorkIn(near)), ...risesIn(met)]);
    meet(fill, met, fill.unavailable ? [] : lines, (next) => [...atWorkIn([next]), ...risesIn([next])]);
  }
}

/** Uses up `lines` with `items`, which are all of one kind. */
function net(lines: readonly Line[], items: readonly Requested[], taken: readonly Taken[], asOf: Instant): void {
  // The first to arrive can meet the fewest lines, so they choose first.
  const fills = items
    .flatMap((item) => item.fills.map((fill) => ({ ...fill, item })))
    .sort((one, other) => (one.arrivedAt ?? asOf).localeCompare(other.arrivedAt ?? asOf));
  for (const fill of fills) netFill(fill, lines, taken, asOf);

  const wants = items.map((item) => ({ item, quantity: item.lacking }));
  for (const belongs of AFFINITIES) {
    for (const want of wants) {
      const asked = lines.filter((line) => belongs(want.item, line) && standsAt(line, asOf));
      meet(want, asked, lines, () => []);
    }
  }

  // What nobody has requested is one need, however many periods its work runs on into.
  for (const line of lines.filter((each) => standsAt(each, asOf))) {
    const next = lines.filter(({ continues }) => continues != null && continues === line.workId);
    meet({ quantity: line.quantity }, next, lines, () => []);
  }
}

/** The shortfalls that stand at `asOf`, soonest first, less all that has been requested or found for them. */
export function unrequested<S extends Shortfall>(
  shortfalls: readonly S[],
  items: readonly Requested[],
  asOf: Instant,
): S[] {
  const lines = shortfalls
    .map((each) => ({ ...each, gains: each.gains.map((gain) => ({ ...gain })) }))
    .sort((one, other) => one.neededAt.localeCompare(other.neededAt));
  const taken = lines.flatMap(({ periodId, taken }) => (taken ?? []).map((units) => ({ ...units, periodId })));
  const keyOf = (named: Shortfall | Requested): string => JSON.stringify(kindKey(named));
  const itemsByKind = groupBy(items, keyOf);
  for (const [key, alike] of groupBy(lines, keyOf)) net(alike, itemsByKind.get(key) ?? [], taken, asOf);
  return lines.filter((line) => line.quantity > 0 && standsAt(line, asOf));
}
