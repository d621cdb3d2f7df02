/** What the ICS 215 lacks, with enough of its past to tell which deliveries it has already counted. */
import type { PeriodIdentity } from '../../core/access/directory';
import type { Instant } from '../../core/clock';
import { groupsOf, sumOf } from '../../core/collections';
import type { Deployed } from '../../core/published/roster';
import { count, id, instant, yesNo } from '../../core/values/primitives';
import { innerShape, list, optional, type ValueOf } from '../../core/values/value-type';
import { usualCategoryOf } from '../../core/vocabulary/kinds';
import { formation, isSameKind, KIND_AND_TYPE, kindKey, type ResourceCategory } from '../../core/vocabulary/resources';
import type { CountedLine } from './counting';

const gain = innerShape('Gain', 'A rise in what a line of an ICS 215 is stated to have on hand.', {
  quantity: [count, 'By how many.'],
  at: [instant, 'When the planner entered it.'],
});

const taken = innerShape('Taken', 'Units of one deployment that are assigned to a line of an ICS 215.', {
  deploymentId: [id, 'The deployment.'],
  quantity: [count, 'How many.'],
});

export const shortfall = innerShape('Shortfall', 'A line of an ICS 215 that is not met, or once was not.', {
  ...KIND_AND_TYPE,
  formation: [formation, 'What `quantity` counts.'],
  quantity: [count, 'The need.'],
  plannedAt: [instant, 'When the work first called for it.'],
  gains: [list(gain), 'Each rise since then in what is stated to be on hand.'],
  counted: [optional(yesNo), 'Whether what it has is counted from the resources assigned to it.'],
  taken: [optional(list(taken)), 'Those resources, which its need has allowed for.'],
  workId: [optional(id), 'Its work assignment.'],
  continues: [optional(id), 'The work that it was carried over from. Null for supplies, which each period uses up.'],
  periodId: [id, 'Its operational period.'],
  neededAt: [instant, 'When it is to arrive.'],
  lapsesAt: [optional(instant), 'When a later period’s plan takes over from this one.'],
});
export type Shortfall = ValueOf<typeof shortfall>;

/** One kind of resource in one piece of work, followed from revision to revision. */
export type Tally = Omit<Shortfall, 'workId' | 'periodId' | 'neededAt' | 'lapsesAt'> & {
  readonly category: ResourceCategory | null;
  /** As stated. */
  readonly have: number;
};

/**
 * The tallies of a piece of work whose lines were counted `at` this moment, in place of those `before`. What is
 * assigned and on its way is not short, since nobody need order it; nor is anything, once the work is `done`.
 */
export function talliesOf(
  { lines, done, carriedFromId }: { lines: readonly CountedLine[]; done: boolean; carriedFromId?: string | null },
  before: readonly Tally[],
  roster: readonly Deployed[],
  at: Instant,
): Tally[] {
  return groupsOf(lines, ({ requirement }) => kindKey(requirement)).map((alike) => {
    const { kind, type, formation, category = null } = alike[0].requirement;
    const stated = alike.map(({ requirement }) => requirement).filter(({ haveStated }) => haveStated);
    const have = sumOf(stated, (line) => line.have);
    const earlier = before.find((each) => isSameKind(each, { kind, type, formation }));
    const rise = earlier && have > earlier.have ? [{ quantity: have - earlier.have, at }] : [];
    // What has left the incident stays on record, or the request that it filled would seem to have it to spare.
    const departed = earlier?.taken?.filter(({ deploymentId }) => !roster.some(({ id }) => id === deploymentId)) ?? [];
    return {
      ...{ kind, type, formation, category, have },
      quantity: done ? 0 : sumOf(alike, ({ requirement }) => requirement.toProcure),
      plannedAt: earlier?.plannedAt ?? at,
      gains: stated.length > 0 ? [...(earlier?.gains ?? []), ...rise] : [],
      continues: (category ?? usualCategoryOf(kind)) === 'SUPPLY' ? null : (carriedFromId ?? null),
      counted: stated.length < alike.length,
      taken: [...departed, ...alike.flatMap(({ taken }) => taken)],
    };
  });
}

interface Work {
  readonly id: string;
  readonly periodId: string;
  readonly arriveBy: Date | null;
  readonly tallies: readonly Tally[];
}

/** A period's shortfalls stand until it ends. Those of the last period stand until another is planned. */
export function shortfallsIn<W extends Work>(
  periods: readonly PeriodIdentity[],
  works: readonly W[],
): (Shortfall & Tally & { readonly work: W })[] {
  return periods.flatMap((period) =>
    works
      .filter(({ periodId }) => periodId === period.id)
      .flatMap((work) => {
        const neededAt = (work.arriveBy ?? period.from).toISOString();
        const lapsesAt = period === periods.at(-1) ? null : period.to.toISOString();
        return work.tallies
          .filter(({ quantity, gains, taken }) => quantity > 0 || gains.length > 0 || taken?.length)
          .map((tally) => ({ ...tally, work, workId: work.id, periodId: period.id, neededAt, lapsesAt }));
      }),
  );
}

export function standsAt({ lapsesAt }: Shortfall, moment: Instant): boolean {
  return lapsesAt == null || lapsesAt > moment;
}
