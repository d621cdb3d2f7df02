import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/access/audience';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line } from '../../../core/values/primitives';
import { choice, optional, type ValueOf } from '../../../core/values/value-type';

const deploymentStatus = choice('DeploymentStatus', 'Where a committed resource stands.', {
  EN_ROUTE: 'Promised, and not there yet.',
  AVAILABLE: 'Checked in, and ready for work.',
  ASSIGNED: 'At work.',
  OUT_OF_SERVICE: 'On the incident, but unable to work.',
  RELEASED: 'Gone back to its owner.',
});

@Entity({ schema: 'logistics', name: 'deployment' })
@GraphObject('Deployment', 'One resource’s stay with one incident, from promise to release.')
export class Deployment {
  static readonly noun = 'deployment';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  resourceId!: string;

  @Column('integer')
  @Shown(count, 'How many units of the resource.')
  quantity!: number;

  @Column('integer')
  @Shown(count, 'The people with each unit, when it was committed.')
  personnel!: number;

  @Column('text')
  @Shown(deploymentStatus, 'Where it stands.')
  status!: ValueOf<typeof deploymentStatus>;

  @Column('timestamptz')
  @Shown(instant, 'When it was promised.')
  committedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it arrived.')
  checkedInAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was released or withdrawn.')
  releasedAt!: Date | null;

  @Column('uuid', { nullable: true })
  orderId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The number of the order’s line that it fills, such as A-1.')
  orderLine!: string | null;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }
}
