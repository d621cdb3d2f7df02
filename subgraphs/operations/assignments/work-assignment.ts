import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { requirementInput, type RequirementInput } from '../../../forms/operations/ics215';
import type { Tally } from '../../../forms/operations/shortfalls';

const DIVISION = 'The division, group or other unit that does the work.';
const TASK = 'The work, with any special instructions.';

@Entity({ schema: 'operations', name: 'work_assignment' })
@GraphObject(
  'WorkAssignment',
  'One piece of work in one period, with the resources that it takes: a row of the ICS 215.',
)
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

  @Column('text')
  @Shown(line, DIVISION)
  division!: string;

  @Column('text')
  @Shown(text, TASK)
  task!: string;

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

export const workAssignmentInput = inputShape('WorkAssignmentInput', 'One piece of work.', {
  division: [line, DIVISION],
  task: [text, TASK],
  arriveBy: [optional(instant), 'When its resources are to be there. Defaults to the period’s start.'],
  requirements: [list(requirementInput), 'The resources that it takes.'],
});
export type WorkAssignmentInput = ValueOf<typeof workAssignmentInput>;
