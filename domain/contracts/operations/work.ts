import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';

/** A piece of work on an ICS 215: as much as its division is told. */
export interface AssignedWork {
  readonly id: string;
  readonly periodId: string;
  readonly version: number;
  readonly divisionId: string;
  readonly division: string;
  readonly task: string;
  readonly specialInstructions: string | null;
  readonly specialEquipment: string | null;
  readonly reportingLocation: string | null;
  /** Null is the period's start. */
  readonly arriveBy: Date | null;
  readonly assignees: {
    deploymentId: string | null;
    teamId: string | null;
    quantity: number | null;
    remarks: string | null;
  }[];
  /** Its safety analysis. */
  readonly hazards: { hazard: string; risk: string | null; mitigation: string | null }[];
}

/** In the worksheet's order, without what is struck. It checks no access. */
export async function workIn(context: Context, periodId: string): Promise<AssignedWork[]> {
  const load = async (ids: string[]): Promise<Map<string, AssignedWork[]>> => {
    const work = await context.db.query<AssignedWork[]>(
      `SELECT id, period_id AS "periodId", division_id AS "divisionId", task, assignees, arrive_by AS "arriveBy",
              special_instructions AS "specialInstructions", special_equipment AS "specialEquipment",
              reporting_location AS "reportingLocation", version, division, hazards
       FROM operations.published_work WHERE period_id = ANY($1) ORDER BY sequence`,
      [ids],
    );
    return groupBy(work, (each) => each.periodId);
  };
  return (await context.batch('assignedWork', periodId, load)) ?? [];
}
