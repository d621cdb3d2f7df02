import { readPeriods, type PeriodIdentity } from '../access/directory';
import type { Context } from '../context';

/** It checks no access. */
export function periodById(context: Context, id: string): Promise<PeriodIdentity | undefined> {
  return context.batch('period', id, (ids) => readPeriods(context.db, ids));
}
