/** A period's work as the forms show it. Nothing here checks access. */
import { byId } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { periodById } from '../../../domain/contracts/coordination/periods';
import { deployedTo, type Deployed } from '../../../domain/contracts/logistics/roster';
import { countWorksheet, postedTo, type Posted } from '../../../forms/operations/counting';
import type { WorkRow } from '../../../forms/operations/ics215';
import { Division } from '../divisions/division';
import { ON_WORKSHEET, WorkAssignment } from './work-assignment';

/** One piece of work, with all that it refers to. */
export interface Planned {
  readonly work: WorkAssignment;
  readonly division: Division;
  readonly branch: Division | undefined;
  readonly posted: Posted[];
  readonly row: WorkRow;
}

export function divisionsOn(context: Context, incidentId: string): Promise<Division[]> {
  return rowsBy(context, Division, ['incidentId', incidentId], { order: { sequence: 'ASC' } });
}

function layOut(period: PeriodIdentity, works: WorkAssignment[], register: Division[], roster: Deployed[]): Planned[] {
  const divisions = byId(register);
  return countWorksheet(works, roster).map(({ work, lines }) => {
    const { id, version, divisionId, struck, task, specialInstructions, objectiveNumber } = work;
    const { overhead, specialEquipment, reportingLocation } = work;
    const division = divisions.get(divisionId);
    if (!division) throw new Error(`Work ${id} has no division.`);
    const branch = divisions.get(division.branchId ?? '');
    const posted = postedTo(work, roster);
    const row = {
      ...{ id, version, struck, divisionId, division: division.name, branch: branch?.name ?? null },
      ...{ task, specialInstructions, objectiveNumber, overhead, specialEquipment, reportingLocation },
      arriveBy: (work.arriveBy ?? period.from).toISOString(),
      requirements: lines.map(({ requirement }) => requirement),
      resources: posted.map(({ members, ...resource }) => resource),
    };
    return { work, division, branch, posted, row };
  });
}

async function plannedAmong(context: Context, period: PeriodIdentity, works: WorkAssignment[]): Promise<Planned[]> {
  // Divisions are read after the work, and never deleted, so each piece of work finds its own.
  const { incidentId } = period;
  const register = await divisionsOn(context, incidentId);
  const roster = await deployedTo(context, incidentId);
  return layOut(period, works, register, roster);
}

export async function worksheetOf(context: Context, period: PeriodIdentity): Promise<Planned[]> {
  return plannedAmong(context, period, await rowsBy(context, WorkAssignment, ['periodId', period.id], ON_WORKSHEET));
}

/** The row of work that has just been changed, as that change left it. */
export async function rowOf(context: Context, work: WorkAssignment): Promise<WorkRow | undefined> {
  const period = await periodById(context, work.periodId);
  const worksheet = await rowsBy(context, WorkAssignment, ['periodId', work.periodId], ON_WORKSHEET);
  const place = worksheet.findIndex(({ id }) => id === work.id);
  const upToIt = [...worksheet.slice(0, Math.max(0, place)), work];
  return period && (await plannedAmong(context, period, upToIt)).at(-1)?.row;
}
