import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Standing } from '../../../core/access/standing';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { Exact } from '../../../core/values/exact';
import { amount, id, line } from '../../../core/values/primitives';
import { inputShape, type ValueOf } from '../../../core/values/value-type';

const NAME = 'Its name, such as Dana Siap Pakai.';
const WARN_FROM = '0.8';

@Entity({ schema: 'finance', name: 'fund' })
@GraphObject('Fund', 'A source of money for an incident. Its ceiling warns, and never blocks a cost.')
export class Fund {
  static readonly noun = 'fund';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(line, NAME)
  name!: string;

  @Column('numeric')
  ceiling!: string;

  @Column('text')
  currency!: string;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }

  isNearCeiling(spent: string): boolean {
    return new Exact(this.ceiling).times(WARN_FROM).lte(spent);
  }
}

export const fundInput = inputShape('FundInput', 'A new fund.', {
  name: [line, NAME],
  ceiling: [amount, 'The most that it is meant to pay, in the incident’s currency.'],
});
export type FundInput = ValueOf<typeof fundInput>;
