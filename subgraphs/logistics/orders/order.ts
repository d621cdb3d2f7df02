import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../core/auth/actor';
import type { Instant } from '../../../core/clock';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphEntity, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text } from '../../../core/values/primitives';
import { optional, type ValuesOf } from '../../../core/values/value-type';
import { signature, type Signature } from '../../../domain/vocabulary/chain-of-command';
import type { ics260, Relay } from '../../../forms/logistics/ics260';
import { orderState, type OrderState } from './states';

/** Some or all of one item of the request, which says what it is and when it is needed. */
export interface OrderLine {
  /** Unique on the incident, such as A-1. */
  readonly number: string;
  readonly item: number;
  readonly quantity: number;
  /** For the whole line. */
  readonly cost: string;
}

export interface Decline {
  readonly agencyId: string;
  readonly reason: string;
  readonly at: Instant;
}

@Entity({ schema: 'logistics', name: 'resource_order' })
@GraphEntity(
  'ResourceOrder',
  'ICS 260: an order for what a request lacks, from agencies on the hub or from a supplier.',
)
export class ResourceOrder {
  static readonly noun = 'order';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id, by which a cost can name it.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  requestId!: string;

  @Column('text')
  @Shown(line, 'DCN-0001, DCN-0002 … for each incident, with no gap, whichever fund pays.')
  controlNumber!: string;

  @Column('text')
  @Shown(orderState, 'Where it stands.')
  state!: OrderState;

  /** Those that it is addressed to; none where it went to a supplier. */
  @Column('uuid', { array: true })
  agencyIds!: string[];

  @Column('jsonb')
  declines!: Decline[];

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The name of the supplier that it went to. Null where it went to agencies.')
  supplier!: string | null;

  @Column('text', { nullable: true })
  supplierContact!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'What its cost is for, such as oil or hazmat.')
  purpose!: string | null;

  @Column('jsonb')
  lines!: OrderLine[];

  /** What Finance was last told that it would cost. */
  @Column('numeric')
  amount!: string;

  /** The blocks of its form that are typed. */
  @Column('jsonb')
  heading!: ValuesOf<typeof ics260.authoredFields>;

  @Column('jsonb')
  relays!: Relay[];

  @Column('jsonb')
  @Shown(signature, 'Who placed it.')
  placedBy!: Signature;

  @Column('timestamptz')
  @Shown(instant, 'When it was placed.')
  placedAt!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was cancelled, or why its supplier declined. Agencies’ reasons are in `addressees`.')
  reason!: string | null;

  isAddressedTo(actor: Actor): boolean {
    return actor.kind === 'member' && this.agencyIds.includes(actor.agencyId);
  }

  declineBy(agencyId: string): Decline | undefined {
    return this.declines.find((each) => each.agencyId === agencyId);
  }

  /** The agencies that may still fill it. */
  undeclined(): string[] {
    return this.agencyIds.filter((agencyId) => !this.declineBy(agencyId));
  }
}
