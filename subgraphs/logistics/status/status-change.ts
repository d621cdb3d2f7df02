import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { outOfServiceReason, type OutOfServiceReason } from '../../../domain/vocabulary/deployments';

const sceneStatus = choice('SceneStatus', 'What a resource can be between its check-in and its release.', {
  AVAILABLE: 'Ready for work.',
  ASSIGNED: 'At work.',
  OUT_OF_SERVICE: 'Unable to work.',
});

@Entity({ schema: 'logistics', name: 'status_change' })
@GraphObject('StatusChange', 'One report of a resource’s status.')
export class StatusChange {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  deploymentId!: string;

  @Column('text')
  @Shown(sceneStatus, 'The status that it took.')
  status!: ValueOf<typeof sceneStatus>;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The division, group or place that it went to.')
  assignment!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(outOfServiceReason), 'Why it went out of service.')
  reason!: OutOfServiceReason | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was expected back in service.')
  backInServiceAt!: Date | null;

  @Column('timestamptz')
  @Shown(instant, 'When it happened.')
  at!: Date;

  @Column('timestamptz')
  @Shown(instant, 'When it was reported.')
  recordedAt!: Date;
}

export const statusInput = checked(
  inputShape('StatusChangeInput', 'A change of status.', {
    status: [sceneStatus, 'The new status.'],
    assignment: [optional(line), 'The division, group or place that it goes to. ASSIGNED needs one.'],
    reason: [optional(outOfServiceReason), 'Why. Only for OUT_OF_SERVICE, which needs one.'],
    backInServiceAt: [optional(instant), 'When it is expected back. Only for OUT_OF_SERVICE, which needs one.'],
    at: [optional(instant), 'When it happened: not before check-in. Defaults to now.'],
  }),
  ({ status, assignment, reason, backInServiceAt }) => {
    if (status === 'OUT_OF_SERVICE') return reason && backInServiceAt ? null : 'must have a reason and backInServiceAt';
    if (reason ?? backInServiceAt) return 'must have no reason or backInServiceAt, unless OUT_OF_SERVICE';
    return status === 'ASSIGNED' && !assignment ? 'must have an assignment' : null;
  },
);
export type StatusInput = ValueOf<typeof statusInput>;
