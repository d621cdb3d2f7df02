import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { amount, id, instant, text } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';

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

  @Column('uuid', { nullable: true })
  fundId!: string | null;

  @Column('text')
  @Shown(text, 'What it was for; or for a reversal, why.')
  description!: string;

  @Column('numeric')
  amount!: string;

  @Column('text')
  currency!: string;

  @Column('timestamptz')
  @Shown(instant, 'When it was incurred.')
  incurredAt!: Date;

  @Column('uuid', { nullable: true })
  reversesId!: string | null;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}

export const costInput = inputShape('CostInput', 'A cost that has been incurred.', {
  description: [text, 'What it was for.'],
  amount: [amount, 'In the incident’s currency. To correct a cost, reverse it.'],
  incurredAt: [optional(instant), 'Defaults to now, and is never in the future.'],
  fundId: [optional(id), 'The fund that pays it.'],
});
export type CostInput = ValueOf<typeof costInput>;
