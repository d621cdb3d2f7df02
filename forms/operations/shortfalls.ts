/** What the ICS 215 lacks, with enough of its past to tell which deliveries it has already counted. */
import type { PeriodIdentity } from '../../core/access/directory';
import type { Instant } from '../../core/clock';
import { count, id, instant } from '../../core/values/primitives';
import { innerShape, list, optional, type ValueOf } from '../../core/values/value-type';
import { formation, isSameKind, KIND_AND_TYPE, type ResourceCategory } from '../../core/vocabulary/resources';
import { totalsOf, workOut, type RequirementInput } from './ics215';

const gain = innerShape('Gain', 'A rise in what a line of an ICS 215 has on hand.', {
  quantity: [count, 'By how many.'],
  at: [instant, 'When the planner entered it.'],
});

export const shortfall = innerShape('Shortfall', 'A line of an ICS 215 that is not met, or once was not.', {
  ...KIND_AND_TYPE,
  formation: [formation, 'What `quantity` counts.'],
  quantity: [count, 'The need.'],
  plannedAt: [instant, 'When the work first called for it.'],
  gains: [list(gain), 'Each rise since then in what is on hand.'],
  periodId: [id, 'Its operational period.'],
  neededAt: [instant, 'When it is to arrive.'],
  lapsesAt: [optional(instant), 'When a later period’s plan takes over from this one.'],
});
export type Shortfall = ValueOf<typeof shortfall>;

/** One kind of resource in one piece of work, followed from revision to revision. */
export type Tally = Omit<Shortfall, 'periodId' | 'neededAt' | 'lapsesAt'> & {
  readonly category: ResourceCategory | null;
  readonly have: number;
};

/** The tallies of a piece of work whose lines were entered `at` this moment, in place of those `before`. */
export function talliesOf(lines: readonly RequirementInput[], before: readonly Tally[], at: Instant): Tally[] {
  return totalsOf(lines.map(workOut)).map(({ required, need, category = null, ...line }) => {
    const { plannedAt = at, gains = [], have = line.have } = before.find((each) => isSameKind(each, line)) ?? {};
    const rise = line.have > have ? [{ quantity: line.have - have, at }] : [];
    return { ...line, category, quantity: need, plannedAt, gains: [...gains, ...rise] };
  });
}

interface Work {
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
          .filter(({ quantity, gains }) => quantity > 0 || gains.length > 0)
          .map((tally) => ({ ...tally, work, periodId: period.id, neededAt, lapsesAt }));
      }),
  );
}

export function standsAt({ lapsesAt }: Shortfall, moment: Instant): boolean {
  return lapsesAt == null || lapsesAt > moment;
}
