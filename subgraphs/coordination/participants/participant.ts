import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { choice, type ValueOf } from '../../../core/values/value-type';

export const participantRole = choice(
  'ParticipantRole',
  'How an agency takes part in an incident that another leads.',
  {
    UNIFIED_COMMAND: 'Shares command: its members see everything, and it can have a commander of its own.',
    ASSISTING: 'Gives people or resources to the response.',
    COOPERATING: 'Helps in other ways, such as a utility or a relief group.',
  },
);
export type ParticipantRole = ValueOf<typeof participantRole>;

@Entity({ schema: 'coordination', name: 'participant' })
@GraphObject('Participant', 'An agency that takes part in an incident, besides its lead.')
export class Participant {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(participantRole, 'How it takes part.')
  role!: ParticipantRole;

  @Column('timestamptz', { nullable: true })
  endedAt!: Date | null;
}
