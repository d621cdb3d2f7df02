/** An incident's stored figure reports, as the rules for counts take them: each with its area and its true time. */
import type { EntityManager } from 'typeorm';
import { selectRows } from '../../../core/db/select';
import { readRegions } from '../../../core/published/profile';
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

/** It checks no access. With `agencyId`, only that agency's reports are read. */
export async function readRegister(db: EntityManager, incidentId: string, agencyId?: string): Promise<Register> {
  const whose = agencyId ? 'AND item.agencyId = :agencyId' : '';
  const sql = `WHERE item.incidentId = :incidentId ${whose} ORDER BY item.sequence`;
  const reports = await selectRows(db, FigureReport, { sql, values: { incidentId, agencyId } });
  return { regions: await readRegions(db, incidentId), reports };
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
