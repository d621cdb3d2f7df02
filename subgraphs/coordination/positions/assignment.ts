import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { instant, line, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { position } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';

@Entity({ schema: 'coordination', name: 'position_assignment' })
@GraphObject('PositionAssignment', 'One member in one position of an incident.')
export class PositionAssignment {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  memberId!: string;

  @Column('text')
  @Shown(position, 'The position.')
  position!: Position;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The branch, division or team, where several people hold this position.')
  unit!: string | null;

  @Column('boolean')
  @Shown(yesNo, 'Whether they are learning the position. The forms mark them “(T)”.')
  trainee!: boolean;

  @Column('text', { nullable: true })
  contact!: string | null;

  @Column('timestamptz')
  @Shown(instant, 'When they took it up.')
  since!: Date;

  @Column('timestamptz', { nullable: true })
  endedAt!: Date | null;
}
