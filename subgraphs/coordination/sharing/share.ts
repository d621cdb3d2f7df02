import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';

/** An incident shown to a center whose jurisdiction does not cover it. */
@Entity({ schema: 'coordination', name: 'share' })
export class Share {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('timestamptz', { nullable: true })
  endedAt!: Date | null;
}
