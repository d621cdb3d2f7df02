import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../../core/graph/decorators';
import { fieldsFor } from '../../../../core/values/labels';
import { count, id, yesNo } from '../../../../core/values/primitives';
import { inputShape, type ValueOf } from '../../../../core/values/value-type';
import type { Standing } from '../../../../domain/access/standing';
import { HAZARD_COLUMNS, type RiskLevel } from '../../../../forms/operations/ics215a';

@Entity({ schema: 'operations', name: 'work_hazard' })
@GraphObject('WorkHazard', 'A hazard of one piece of work, and what is done about it: a row of the ICS 215A.')
@ShowsAll(fieldsFor(HAZARD_COLUMNS))
export class WorkHazard {
  static readonly noun = 'hazard';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  workAssignmentId!: string;

  @Column('integer')
  @Shown(count, 'Counts its revisions. A revision names the version that it was made on.')
  version!: number;

  @Column('text')
  hazard!: string;

  @Column('text', { nullable: true })
  risk!: RiskLevel | null;

  @Column('text', { nullable: true })
  mitigation!: string | null;

  @Column('boolean')
  @Shown(yesNo, 'True once it has been struck from the analysis.')
  struck!: boolean;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}

export const workHazardInput = inputShape('WorkHazardInput', 'A hazard, whole.', fieldsFor(HAZARD_COLUMNS));
export type WorkHazardInput = ValueOf<typeof workHazardInput>;
