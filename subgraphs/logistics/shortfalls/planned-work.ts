import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { insertRow, updateRow } from '../../../core/db/rows';
import { folded } from '../../../core/text';
import type { Reaction } from '../../../domain/changes/reactor';
import type { Recount, Renaming, WorkEntry } from '../../../domain/contracts/operations/events';
import type { ResourceBalance } from '../../../domain/contracts/operations/shortfall';

/** Logistics' copy of a row of the ICS 215, kept from Operations' journal entries. */
@Entity({ schema: 'logistics', name: 'planned_work' })
export class PlannedWork {
  /** The work assignment's. */
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  periodId!: string;

  @Column('text')
  division!: string;

  @Column('text')
  task!: string;

  @Column('timestamptz', { nullable: true })
  arriveBy!: Date | null;

  @Column('jsonb')
  tallies!: ResourceBalance[];
}

export async function copyWork(entry: WorkEntry, { db, incident }: Reaction): Promise<void> {
  const { workAssignmentId: id, periodId, division, task, arriveBy, tallies } = entry;
  const values = { division, task, arriveBy: arriveBy ? new Date(arriveBy) : null, tallies };
  const copy = await db.findOneBy(PlannedWork, { id });
  if (copy) await updateRow(db, copy, values);
  else await insertRow(db, PlannedWork, { ...values, id, incidentId: incident.id, periodId });
}

export async function recountWork({ workAssignmentId, tallies }: Recount, { db }: Reaction): Promise<void> {
  await db.update(PlannedWork, { id: workAssignmentId }, { tallies });
}

export async function renameDivision({ from, to }: Renaming, { db, incident }: Reaction): Promise<void> {
  for (const copy of await db.findBy(PlannedWork, { incidentId: incident.id })) {
    if (folded(copy.division) === folded(from)) await updateRow(db, copy, { division: to });
  }
}

export async function dropWork({ workAssignmentId }: { workAssignmentId: string }, { db }: Reaction): Promise<void> {
  await db.delete(PlannedWork, { id: workAssignmentId });
}
