/** Keeps what each piece of work lacks in step with its resources. */
import { Any } from 'typeorm';
import { requireService } from '../../../core/auth/actor';
import { groupsOf } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { updateRow } from '../../../core/db/rows';
import { canonicalJson } from '../../../core/digest';
import { rowsBy } from '../../../core/lookups';
import { readPeriodsOf } from '../../../domain/contracts/coordination/directory';
import { deployedTo, readRoster, type Deployed } from '../../../domain/contracts/logistics/roster';
import type { ResourceBalance, Shortfall } from '../../../domain/contracts/operations/shortfall';
import { countWorksheet } from '../../../forms/operations/counting';
import { balancesOf, shortfallsIn } from '../../../forms/operations/shortfalls';
import type { Locked } from '../divisions/divisions';
import { ON_WORKSHEET, WorkAssignment } from './work-assignment';

interface Tallied {
  readonly work: WorkAssignment;
  readonly tallies: ResourceBalance[];
}

function tally(works: readonly WorkAssignment[], roster: readonly Deployed[], now: Date): Tallied[] {
  return groupsOf(works, ({ periodId }) => periodId)
    .flatMap((worksheet) => countWorksheet(worksheet, roster))
    .map(({ work, lines }) => ({
      work,
      tallies: balancesOf(
        { lines, done: work.isDone(), carriedFromId: work.carriedFromId },
        work.tallies,
        roster,
        now.toISOString(),
      ),
    }));
}

const rosterFor = async (works: readonly WorkAssignment[], read: () => Promise<Deployed[]>): Promise<Deployed[]> =>
  works.some(({ assignees }) => assignees.length > 0) ? read() : [];

/**
 * Counts whole periods again, since one row's resources bear on another's. Each change goes into the journal, but for
 * that of the work just `entered`: its tallies are returned, for the entry that records it.
 */
export async function recount(
  change: Locked,
  periodIds: readonly string[],
  entered?: string,
): Promise<ResourceBalance[]> {
  const { db, incident, journal, transaction } = change;
  const works = await db.find(WorkAssignment, { ...ON_WORKSHEET, where: { struck: false, periodId: Any(periodIds) } });
  const tallied = tally(works, await rosterFor(works, () => readRoster(db, [incident.id])), transaction.now);
  for (const { work, tallies } of tallied) {
    if (canonicalJson(tallies) === canonicalJson(work.tallies)) continue;
    await updateRow(db, work, { tallies });
    if (work.id !== entered) journal.add('work.recounted', { workAssignmentId: work.id, tallies });
  }
  return tallied.find(({ work }) => work.id === entered)?.tallies ?? [];
}

/** After a change to the roster. Periods whose shortfalls have lapsed are left as they were. */
export async function recountStanding(change: Locked): Promise<void> {
  const periods = await readPeriodsOf(change.db, change.incident.id);
  const standing = periods.filter((period) => period === periods.at(-1) || period.to > change.transaction.now);
  const ids = standing.map(({ id }) => id);
  if (ids.length > 0) await recount(change, ids);
}

/** Counted afresh, so that a report prepared straight after a release does not wait for the reaction to it. */
export async function shortfallsOf(context: Context, incidentId: string): Promise<Shortfall[]> {
  requireService(context.actor);
  const [periods, works] = await Promise.all([
    readPeriodsOf(context.db, incidentId),
    rowsBy(context, WorkAssignment, ['incidentId', incidentId], ON_WORKSHEET),
  ]);
  const tallied = tally(works, await rosterFor(works, () => deployedTo(context, incidentId)), context.platform.clock());
  return shortfallsIn(
    periods,
    tallied.map(({ work: { id, periodId, arriveBy }, tallies }) => ({ id, periodId, arriveBy, tallies })),
  );
}
