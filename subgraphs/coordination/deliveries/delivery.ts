import { Column, Entity, PrimaryColumn } from 'typeorm';
import { audience, type Audience } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import type { NewRow } from '../../../core/db/rows';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, cursor, id, instant, line } from '../../../core/values/primitives';
import { choice, optional, type ValueOf } from '../../../core/values/value-type';
import type { Reminder } from '../../../domain/contracts/coordination/deliveries';
import { channel, type Channel, type Destination } from '../destinations/destination';

const deliveryKind = choice('DeliveryKind', 'What a delivery carries.', {
  REPORT: 'An approved ICS 209.',
  TEST: 'A test, which holds nothing of any incident.',
  REMINDER: 'Word to a member of an incident’s team that a report is due.',
});

export const deliveryState = choice('DeliveryState', 'What has become of a delivery.', {
  WAITING: 'Not yet taken: it waits its turn, a retry, or for its destination to be resumed.',
  DELIVERED: 'The receiver answered 2xx, or the mail server accepted it.',
  SET_ASIDE: 'The receiver kept refusing it, so newer ones went ahead. A test is set aside at its first failure.',
  WITHDRAWN: 'It is no longer owed, as when the agency has lost access. `failure` says why.',
});
export type DeliveryState = ValueOf<typeof deliveryState>;

/** It holds nothing of the report, which is read and redacted afresh for each attempt. */
@Entity({ schema: 'coordination', name: 'delivery' })
@GraphObject('Delivery', 'One message for one destination, and what has become of it.')
export class Delivery {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  destinationId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(channel, 'How it is sent.')
  channel!: Channel;

  @Column('text')
  @Shown(deliveryKind, 'What it carries.')
  kind!: ValueOf<typeof deliveryKind>;

  @Column('uuid', { nullable: true })
  incidentId!: string | null;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'The report, for `ics209(id:)`.')
  reportId!: string | null;

  @Column('integer', { nullable: true })
  @Shown(optional(count), 'The report’s number.')
  reportNumber!: number | null;

  @Column('bigint', { nullable: true })
  @Shown(optional(cursor), 'The report’s cursor.')
  cursor!: string | null;

  @Column('jsonb', { nullable: true })
  reminder!: Reminder | null;

  @Column('text')
  @Shown(deliveryState, 'What has become of it.')
  state!: DeliveryState;

  @Column('text', { nullable: true })
  @Shown(optional(audience), 'Whose blocks the report held at the last attempt.')
  audience!: Audience | null;

  @Column('integer')
  @Shown(count, 'How often it has been tried.')
  attempts!: number;

  @Column('integer')
  refusals!: number;

  @Column('timestamptz')
  @Shown(instant, 'Since when it has been owed.')
  queuedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When the last attempt ended.')
  lastAttemptAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it is tried again, if it is waiting for a retry.')
  nextAttemptAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When the receiver took it.')
  deliveredAt!: Date | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'Why it last failed, or why it was withdrawn. It stays after a later success.')
  failure!: string | null;
}

export function newDelivery(
  { id: destinationId, agencyId, channel }: Pick<Destination, 'id' | 'agencyId' | 'channel'>,
  queuedAt: Date,
  given: Pick<Delivery, 'kind'> & Partial<Delivery>,
): NewRow<Delivery> {
  return {
    ...{ destinationId, agencyId, channel, queuedAt, state: 'WAITING', attempts: 0, refusals: 0, audience: null },
    ...{ incidentId: null, reportId: null, reportNumber: null, cursor: null, reminder: null },
    ...{ lastAttemptAt: null, nextAttemptAt: null, deliveredAt: null, failure: null },
    ...given,
  };
}

export function withdrawn(failure: string): Pick<Delivery, 'state' | 'nextAttemptAt' | 'failure'> {
  return { state: 'WITHDRAWN', nextAttemptAt: null, failure };
}
