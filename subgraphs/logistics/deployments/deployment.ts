import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { Argument, GraphObject, Shown } from '../../../core/graph/decorators';
import { connectionOf } from '../../../core/graph/paging';
import { count, id, instant, line, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import {
  deploymentStatus,
  outOfServiceReason,
  type DeploymentStatus,
  type OutOfServiceReason,
} from '../../../domain/vocabulary/deployments';
import { arrival, type Arrival } from '../check-in/arrival';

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
  @Shown(count, 'The people with each unit: as counted at check-in, or else as its owner listed.')
  personnel!: number;

  @Column('text')
  @Shown(deploymentStatus, 'Where it stands.')
  status!: DeploymentStatus;

  @Column('timestamptz')
  @Shown(instant, 'When it took that status.')
  statusSince!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The division, group or place that its latest change of status named.')
  assignment!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(outOfServiceReason), 'Why it is out of service, while it is.')
  outOfServiceReason!: OutOfServiceReason | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it is expected back, while it is out of service.')
  backInServiceAt!: Date | null;

  @Column('timestamptz')
  @Shown(instant, 'When it was promised.')
  committedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it arrived.')
  checkedInAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  checkInRecordedAt!: Date | null;

  @Column('boolean')
  @Shown(yesNo, 'Whether it arrived without having been committed.')
  unannounced!: boolean;

  @Column('jsonb', { nullable: true })
  @Shown(optional(arrival), 'What was taken down when it checked in.')
  arrival!: Arrival | null;

  @Column('text', { nullable: true })
  contact!: string | null;

  @Column('uuid', { nullable: true })
  teamId!: string | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it is to leave, once it is surplus.')
  plannedReleaseAt!: Date | null;

  /** Orders and pages the demobilization plan. */
  @Column('bigint', { nullable: true })
  placeInPlan!: string | null;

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

export const DeploymentConnection = connectionOf('Deployment', Deployment);

export const DeploymentId = (): ParameterDecorator => Argument('deploymentId', id, 'The deployment.');
