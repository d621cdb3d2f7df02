import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, countFrom, id, instant, line, text } from '../../../core/values/primitives';
import { choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';

export const allocationPart = choice('AllocationPart', 'What an agency is to an allocation.', {
  CENTER: 'It made it.',
  OWNER: 'It owns the resource, and answers.',
});
export type AllocationPart = ValueOf<typeof allocationPart>;

export const allocationState = choice('AllocationState', 'How far an allocation has come.', {
  PROPOSED: 'The center has decided. Nothing is committed until the owner confirms.',
  CONFIRMED: 'The owner has committed the resource to the incident.',
  DECLINED: 'The owner has refused.',
  CANCELLED: 'The center took it back before the owner answered.',
});
export type AllocationState = ValueOf<typeof allocationState>;

const REASON = 'Why this incident, and not another.';

@Entity({ schema: 'logistics', name: 'allocation' })
@GraphObject('Allocation', 'A center’s decision that a scarce resource should go to one incident.')
export class Allocation {
  static readonly noun = 'allocation';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  resourceId!: string;

  @Column('uuid')
  centerId!: string;

  @Column('uuid')
  ownerId!: string;

  @Column('integer')
  @Shown(count, 'How many units.')
  quantity!: number;

  @Column('text')
  @Shown(text, REASON)
  reason!: string;

  @Column('text')
  @Shown(line, 'The name of the center’s member who recorded it.')
  allocatedBy!: string;

  @Column('timestamptz')
  @Shown(instant, 'When they did.')
  allocatedAt!: Date;

  @Column('text')
  @Shown(allocationState, 'How far it has come.')
  state!: AllocationState;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was declined or cancelled.')
  closingReason!: string | null;

  @Column('uuid', { nullable: true })
  deploymentId!: string | null;

  /** The owner need not take part in the incident, or even know of it otherwise. */
  isKnownTo(standing: Standing | undefined, actor: Actor): boolean {
    return belongsTo(actor, this.ownerId) || belongsTo(actor, this.centerId) || standing?.audience === 'COMMAND';
  }
}

export const allocationInput = inputShape('AllocationInput', 'What a center allocates.', {
  resourceId: [id, 'A resource that is offered, or the center’s own.'],
  quantity: [optional(countFrom(1)), 'How many units. Defaults to 1.'],
  reason: [text, REASON],
});
export type AllocationInput = ValueOf<typeof allocationInput>;
