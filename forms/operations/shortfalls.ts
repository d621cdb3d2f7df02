/** What the ICS 215 lacks, with enough of its past to tell which deliveries it has already counted. */
import type { Instant } from '../../core/clock';
import { groupsOf, sumOf } from '../../core/collections';
import type { PeriodIdentity } from '../../domain/contracts/coordination/directory';
import type { Deployed } from '../../domain/contracts/logistics/roster';
import type { ResourceBalance, Shortfall } from '../../domain/contracts/operations/shortfall';
import { usualCategoryOf } from '../../domain/vocabulary/kinds';
import { isSameKind, kindKey } from '../../domain/vocabulary/resources';
import type { CountedLine } from './counting';

/**
 * The tallies of a piece of work whose lines were counted `at` this moment, in place of those `before`. What is
 * assigned and on its way is not short, since nobody need order it; nor is anything, once the work is `done`.
 */
export function balancesOf(
  { lines, done, carriedFromId }: { lines: readonly CountedLine[]; done: boolean; carriedFromId?: string | null },
  before: readonly ResourceBalance[],
  roster: readonly Deployed[],
  at: Instant,
): ResourceBalance[] {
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
  readonly tallies: readonly ResourceBalance[];
}

/** A period's shortfalls stand until it ends. Those of the last period stand until another is planned. */
export function shortfallsIn<W extends Work>(
  periods: readonly PeriodIdentity[],
  works: readonly W[],
): (Shortfall & ResourceBalance & { readonly work: W })[] {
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
