import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { count, id, line, yesNo } from '../../../core/values/primitives';
import { list } from '../../../core/values/value-type';
import { WORK_DETAILS, type RequirementInput } from '../../../forms/operations/ics215';
import type { Tally } from '../../../forms/operations/shortfalls';

@Entity({ schema: 'operations', name: 'work_assignment' })
@GraphObject(
  'WorkAssignment',
  'One piece of work in one period, with the resources that it takes: a row of the ICS 215.',
)
@ShowsAll(WORK_DETAILS)
export class WorkAssignment {
  static readonly noun = 'work assignment';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  periodId!: string;

  @Column('integer')
  @Shown(count, 'Grows with each revision.')
  version!: number;

  @Column('uuid')
  divisionId!: string;

  @Column('text')
  task!: string;

  @Column('text', { nullable: true })
  specialInstructions!: string | null;

  @Column('text', { nullable: true })
  objective!: string | null;

  @Column('jsonb')
  @Shown(list(line), 'Positions that it calls for, beyond those that come with its resources.')
  overhead!: string[];

  @Column('text', { nullable: true })
  specialEquipment!: string | null;

  @Column('text', { nullable: true })
  reportingLocation!: string | null;

  /** Null follows the period's start, wherever that is moved. */
  @Column('timestamptz', { nullable: true })
  arriveBy!: Date | null;

  @Column('jsonb')
  lines!: RequirementInput[];

  @Column('jsonb')
  tallies!: Tally[];

  @Column('boolean')
  @Shown(yesNo, 'True once it has been struck from the worksheet.')
  struck!: boolean;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}
