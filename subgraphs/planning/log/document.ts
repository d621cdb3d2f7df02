import { And, LessThan, MoreThanOrEqual } from 'typeorm';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import { folded } from '../../../core/text';
import { readPeriodsOfEach, type PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { deployedTo } from '../../../domain/contracts/logistics/roster';
import { POSITIONS } from '../../../domain/vocabulary/positions';
import { chartOf, everyBox } from '../../../forms/planning/chart';
import { ics214 } from '../../../forms/planning/ics214';
import type { DocumentValues, Part } from '../../../records/documents/kind';
import { documentResolvers } from '../../../records/documents/resolver';
import { staffOf } from '../organization/documents';
import { OperationalPeriod } from '../references';
import { LogEntry, type Keeper } from './entry';
import { logOf, overseersOf, type Log } from './log';

/** Every entry is on one period's sheet: the first that had not ended at the time, or else the last. */
async function entriesIn(context: Context, { incidentId, number, to }: PeriodIdentity): Promise<LogEntry[]> {
  const periods = (await context.batch('periodsOf', incidentId, (ids) => readPeriodsOfEach(context.db, ids))) ?? [];
  const before = periods.find((each) => each.number === number - 1);
  const bounds = [...(before ? [MoreThanOrEqual(before.to)] : []), ...(number < periods.length ? [LessThan(to)] : [])];
  return rowsBy(context, LogEntry, ['incidentId', incidentId], {
    where: bounds.length > 0 ? { at: And(...bounds) } : {},
    order: { at: 'ASC', sequence: 'ASC' },
  });
}

/** Those of everyone who holds a position, and of whoever else logged something in the period. */
async function logsIn(context: Context, period: PeriodIdentity): Promise<Log[]> {
  const logs = [...(await officersOf(context, period.incidentId)).map(logOf), ...(await entriesIn(context, period))];
  return [...new Map(logs.map((log) => [log.logId, log])).values()];
}

function partFor({ logId, keeper }: Log): Part {
  const { name, position, unit, agency } = keeper;
  return {
    id: logId,
    name: `${name}, ${position ? POSITIONS[position].title : agency}${unit ? `, ${unit}` : ''}`,
    preparedBy: [...(position ? [position] : []), ...overseersOf(keeper)],
  };
}

async function assignedTo(
  context: Context,
  incidentId: string,
  { position, unit }: Keeper,
): Promise<DocumentValues<typeof ics214>['resources']> {
  const own = everyBox(chartOf(await staffOf(context, incidentId))).find(({ people }) =>
    people.some((each) => each.position === position && folded(each.unit) === folded(unit)),
  );
  const deployed = unit ? await deployedTo(context, incidentId) : [];
  return [
    ...(own?.below ?? [])
      .flatMap(({ people }) => people)
      .map((each) => ({ name: each.name, position: each.position, agency: each.agency })),
    ...deployed
      .filter(({ assignment, team }) => [assignment, team?.name].map(folded).includes(folded(unit)))
      .map(({ name, kind, owner }) => ({ name, kind, agency: owner })),
  ];
}

export const activityLogs = documentResolvers(OperationalPeriod, {
  form: ics214,
  parts: async (context, period) => (await logsIn(context, period)).map(partFor),
  async compile(context, { incident, period, part }) {
    const keeper = (await logsIn(context, period)).find(({ logId }) => logId === part.id)?.keeper;
    const entries = (await entriesIn(context, period)).filter(({ logId }) => logId === part.id);
    return {
      ...keeper,
      resources: keeper && (await assignedTo(context, incident.id, keeper)),
      activities: entries.map(({ at, activity, struckReason }) => ({ at: at.toISOString(), activity, struckReason })),
    };
  },
});
