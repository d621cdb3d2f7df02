import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { ResourceCategory } from '../../../domain/vocabulary/resources';

/** Finance's copy of a deployment, under the same id: what it needs in order to put a price on one. */
@Entity({ schema: 'finance', name: 'stay' })
export class Stay {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  /** Of the last journal entry that was applied to it. */
  @Column('integer')
  revision!: number;

  @Column('uuid')
  resourceId!: string;

  @Column('uuid')
  agencyId!: string;

  /** Its owner, where that is not on the hub. `agencyId` is then the lead agency. */
  @Column('text', { nullable: true })
  organization?: string | null;

  @Column('uuid', { nullable: true })
  orderId!: string | null;

  @Column('text')
  name!: string;

  @Column('text')
  category!: ResourceCategory;

  @Column('text')
  kind!: string;

  @Column('text', { nullable: true })
  type!: string | null;

  @Column('integer')
  quantity!: number;

  @Column('boolean')
  outOfService!: boolean;

  @Column('timestamptz', { nullable: true })
  checkedInAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  releasedAt!: Date | null;
}
