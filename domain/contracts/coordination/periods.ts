import type { Context } from '../../../core/context';
import { readPeriods, readPeriodsOfEach, type PeriodIdentity } from './directory';

/** It checks no access. */
export function periodById(context: Context, id: string): Promise<PeriodIdentity | undefined> {
  return context.batch('period', id, (ids) => readPeriods(context.db, ids));
}

/** In order. It checks no access. */
export async function periodsIn(context: Context, incidentId: string): Promise<PeriodIdentity[]> {
  return (await context.batch('periodsOfIncident', incidentId, (ids) => readPeriodsOfEach(context.db, ids))) ?? [];
}
