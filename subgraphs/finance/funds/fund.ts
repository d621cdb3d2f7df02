import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { amount, id, line, yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';

const NAME = 'Its name, such as Dana Siap Pakai.';
const PURPOSES = 'The purposes of the orders that it pays for, such as "oil". Case does not matter.';
const DEFAULT = 'It pays for orders that no fund’s purposes match, and for time outside any order.';

@Entity({ schema: 'finance', name: 'fund' })
@GraphObject('Fund', 'A source of money for an incident. Its ceiling warns, and never blocks an order or a cost.')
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

  @Column('text', { array: true })
  @Shown(list(line), PURPOSES)
  purposes!: string[];

  @Column('boolean')
  @Shown(yesNo, DEFAULT)
  isDefault!: boolean;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}

export const fundInput = inputShape('FundInput', 'A new fund.', {
  name: [line, NAME],
  ceiling: [amount, 'The most that it is meant to pay, in the incident’s currency.'],
  purposes: [optional(list(line)), PURPOSES],
  isDefault: [optional(yesNo), `${DEFAULT} Left out, the first fund without purposes does.`],
});
export type FundInput = ValueOf<typeof fundInput>;

export const fundRules = inputShape('FundRulesInput', 'What a fund pays for. A field left out stays as it is.', {
  purposes: [optional(list(line)), PURPOSES],
  isDefault: [optional(yesNo), `${DEFAULT} Only one fund does, so this takes over from any other.`],
});
export type FundRules = ValueOf<typeof fundRules>;
