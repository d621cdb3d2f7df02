/** An incident's stored figure reports, as the rules for counts take them: each with its area and its true time. */
import type { EntityManager } from 'typeorm';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { selectRows } from '../../../core/db/select';
import { profileOf, readRegions, regionsOf } from '../../../domain/contracts/coordination/profile';
import { cellsOf } from '../../../forms/planning/counts/figure';
import { placerFor, type Placer, type TypedArea } from '../../../forms/planning/counts/places';
import type { Entry } from '../../../forms/planning/counts/tally';
import { countedTimes } from '../../../forms/planning/counts/timing';
import { FigureReport } from './figure-report';

/** Struck reports are here too: they still tell of the clock, and of names that have been placed. */
export interface Register {
  readonly regions: readonly string[];
  /** In order of arrival. */
  readonly reports: readonly FigureReport[];
}

function selectReports(db: EntityManager, ids: readonly string[]): Promise<FigureReport[]> {
  return selectRows(db, FigureReport, {
    sql: 'WHERE item.incidentId = ANY(:ids) ORDER BY item.sequence',
    values: { ids },
  });
}

/** For a change, under its lock. It checks no access. */
export async function readRegister(db: EntityManager, incidentId: string): Promise<Register> {
  const reports = await selectReports(db, [incidentId]);
  return { regions: await readRegions(db, incidentId), reports };
}

/** The same for a query, which may ask it of many incidents at once. */
export async function registerOf(context: Context, incidentId: string): Promise<Register> {
  const load = async (ids: string[]): Promise<Map<string, FigureReport[]>> =>
    groupBy(await selectReports(context.db, ids), (report) => report.incidentId);
  const [profile, reports = []] = await Promise.all([
    profileOf(context, incidentId),
    context.batch('figureReports', incidentId, load),
  ]);
  return { regions: regionsOf(profile), reports };
}

/** `coming` are areas that are about to be reported. */
export function placerOf({ regions, reports }: Register, coming: readonly TypedArea[] = []): Placer {
  return placerFor(regions, [...reports, ...coming]);
}

/** Those that have not been struck, in order of arrival. */
export function entriesOf(register: Register): Entry[] {
  const place = placerOf(register);
  const times = countedTimes(register.reports);
  return register.reports.flatMap((report, index) => {
    const { id, source, accepted, choices, struckReason } = report;
    if (struckReason !== null) return [];
    const asOf = new Date(times[index] ?? report.asOf).toISOString();
    return { id, source, accepted, choices, asOf, area: place(report), cells: cellsOf(report) };
  });
}
