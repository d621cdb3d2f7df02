import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, line, text } from '../../../core/values/primitives';
import { inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { signature, type Signature } from '../../../domain/vocabulary/chain-of-command';

const SUBJECT = 'What it is about.';
const DECISION = 'What was decided.';
const RATIONALE = 'The facts and the authority that it rests on.';
const CONSULTED = 'Who was consulted, such as the fund’s managers.';

@Entity({ schema: 'finance', name: 'decision_memo' })
@GraphObject('DecisionMemo', 'The record of why money was committed. Once it is signed, only a later memo amends it.')
export class DecisionMemo {
  static readonly noun = 'decision memo';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each incident.')
  number!: number;

  @Column('integer')
  @Shown(count, 'Grows with each edit.')
  version!: number;

  @Column('text')
  @Shown(line, SUBJECT)
  subject!: string;

  @Column('text')
  @Shown(text, DECISION)
  decision!: string;

  @Column('text')
  @Shown(text, RATIONALE)
  rationale!: string;

  @Column('text', { array: true })
  @Shown(list(line), CONSULTED)
  consulted!: string[];

  @Column('uuid', { nullable: true })
  fundId!: string | null;

  @Column('uuid', { nullable: true })
  orderId!: string | null;

  @Column('uuid', { nullable: true })
  followsId!: string | null;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'The commander’s signature. Null while it is a draft.')
  approval!: Signature | null;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}

export const memoInput = inputShape('DecisionMemoInput', 'The whole text of a decision memo.', {
  subject: [line, SUBJECT],
  decision: [text, DECISION],
  rationale: [text, RATIONALE],
  consulted: [optional(list(line)), CONSULTED],
  fundId: [optional(id), 'The fund that it concerns.'],
  orderId: [optional(id), 'The order that it concerns.'],
  followsId: [optional(id), 'The signed memo that it continues or amends.'],
});
export type MemoInput = ValueOf<typeof memoInput>;
