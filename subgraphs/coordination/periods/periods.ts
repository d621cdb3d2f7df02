import type { EntityManager } from 'typeorm';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { rowById, rowsBy } from '../../../core/lookups';
import type { Interval } from '../../../core/values/measures';
import { readAs } from '../../../domain/access/standing';
import { changeIncident, changeRecord } from '../../../domain/changes/incident-change';
import { OperationalPeriod } from './period';

const PLANNING_CHIEF = { by: ['PLANNING_SECTION_CHIEF'] } as const;

/** The times for period `number`, which must lie between its neighbours so that numbers stay in order of time. */
async function fitted(
  db: EntityManager,
  incidentId: string,
  number: number,
  times: Interval,
): Promise<{ from: Date; to: Date }> {
  const [from, to] = [new Date(times.from), new Date(times.to)];
  if (from >= to) throw new Refusal('BAD_USER_INPUT', 'input: a period must end after it starts.');
  const before = await db.findOneBy(OperationalPeriod, { incidentId, number: number - 1 });
  const after = await db.findOneBy(OperationalPeriod, { incidentId, number: number + 1 });
  if (before && from < before.to) {
    throw new Refusal(
      'CONFLICT',
      `Period ${before.number} runs until ${before.to.toISOString()}. Start then or later, or reschedule it.`,
    );
  }
  if (after && to > after.from) {
    throw new Refusal(
      'CONFLICT',
      `Period ${after.number} starts at ${after.from.toISOString()}. End by then, or reschedule it.`,
    );
  }
  return { from, to };
}

export function addOperationalPeriod(
  context: Context,
  incidentId: string,
  times: Interval,
): Promise<OperationalPeriod> {
  return changeIncident(context, incidentId, PLANNING_CHIEF, async ({ db, journal }) => {
    const number = (await db.countBy(OperationalPeriod, { incidentId })) + 1;
    const period = await insertRow(db, OperationalPeriod, {
      incidentId,
      number,
      ...(await fitted(db, incidentId, number, times)),
    });
    journal.add('period.added', { periodId: period.id, number, ...times });
    return period;
  });
}

export function rescheduleOperationalPeriod(context: Context, id: string, times: Interval): Promise<OperationalPeriod> {
  return changeRecord(context, OperationalPeriod, id, PLANNING_CHIEF, async (period, { db, journal }) => {
    journal.add('period.rescheduled', { periodId: id, ...times });
    return updateRow(db, period, await fitted(db, period.incidentId, period.number, times));
  });
}

export async function findPeriod(context: Context, id: string): Promise<OperationalPeriod | null> {
  const period = await rowById(context, OperationalPeriod, id);
  return period && readAs(context, period.incidentId, 'PARTNER', () => period);
}

export function periodsOf(context: Context, incidentId: string): Promise<OperationalPeriod[] | null> {
  return readAs(context, incidentId, 'PARTNER', () =>
    rowsBy(context, OperationalPeriod, ['incidentId', incidentId], { order: { number: 'ASC' } }),
  );
}
