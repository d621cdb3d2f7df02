import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { amount, decimal, id, instant, text, yesNo } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { maySee } from '../access';
import { EXCHANGE, EXCHANGE_RATE } from '../exchange';

const INDIRECT = 'Whether it is overhead, rather than a direct cost of the response.';

const costKind = choice(
  'CostKind',
  'Where an entry in the ledger came from. A reversal is of the kind that it cancels.',
  {
    EXPENSE: 'An invoice, a receipt or a payment that someone recorded.',
    TIME: 'One day of a time record, at its rate.',
    OFFSET: 'Takes off an invoice the time that the ledger already holds for its order.',
    CLAIM: 'The payment of a claim.',
  },
);
export type CostKind = ValueOf<typeof costKind>;

@Entity({ schema: 'finance', name: 'cost' })
@GraphObject('Cost', 'One entry in an incident’s ledger. It is never changed: a correction is a reversing entry.')
export class Cost {
  static readonly noun = 'cost';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(costKind, 'Where it came from.')
  kind!: CostKind;

  @Column('uuid', { nullable: true })
  fundId!: string | null;

  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  @Column('text')
  @Shown(text, 'What it was for; or for a reversal, why.')
  description!: string;

  @Column('numeric')
  amount!: string;

  @Column('text')
  currency!: string;

  @Column('numeric', { nullable: true })
  originalAmount!: string | null;

  @Column('text', { nullable: true })
  originalCurrency!: string | null;

  @Column('numeric', { nullable: true })
  @Shown(optional(decimal), `${EXCHANGE_RATE} Null for a cost in the incident’s own.`)
  exchangeRate!: string | null;

  @Column('boolean')
  @Shown(yesNo, INDIRECT)
  indirect!: boolean;

  @Column('timestamptz')
  @Shown(instant, 'When it was incurred.')
  incurredAt!: Date;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'The order that it is a cost of.')
  orderId!: string | null;

  /** It is the whole of its order's cost, or the last of it. */
  @Column('boolean')
  settles!: boolean;

  /** By its kind: the time record, the invoice that it offsets, or the claim. */
  @Column('uuid', { nullable: true })
  sourceId!: string | null;

  @Column('uuid', { nullable: true })
  reversesId!: string | null;

  isKnownTo(standing: Standing, actor: Actor): boolean {
    return maySee(standing, actor, this.agencyId);
  }
}

export const costInput = checked(
  inputShape('CostInput', 'A cost that has been incurred.', {
    description: [text, 'What it was for.'],
    amount: [amount, 'In `currency`. To correct a cost, reverse it.'],
    ...EXCHANGE,
    incurredAt: [optional(instant), 'Defaults to now, and is never in the future.'],
    fundId: [optional(id), 'The fund that pays it. Defaults to its order’s, else none.'],
    agencyId: [optional(id), 'The agency that incurred it, whose members can then read it.'],
    indirect: [optional(yesNo), INDIRECT],
    orderId: [
      optional(id),
      'The order that it pays. It replaces the order’s obligation, and the time costed under it.',
    ],
    partPayment: [optional(yesNo), 'More is to come for the order, so the rest of its obligation stands.'],
  }),
  ({ orderId, partPayment }) => (partPayment && !orderId ? 'a part payment must name its order in `orderId`' : null),
);
export type CostInput = ValueOf<typeof costInput>;
