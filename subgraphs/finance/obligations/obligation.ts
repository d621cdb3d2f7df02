import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';

@Entity({ schema: 'finance', name: 'obligation' })
@GraphObject('Obligation', 'Money set aside for an order. The order’s costs replace it, and are never added to it.')
export class Obligation {
  static readonly noun = 'order';

  @PrimaryColumn('uuid')
  @Shown(id, 'The id of its order.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  /** Of the last journal entry that was applied to it. */
  @Column('integer')
  revision!: number;

  @Column('uuid', { nullable: true })
  fundId!: string | null;

  @Column('text')
  @Shown(line, 'The order’s control number.')
  controlNumber!: string;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The order’s purpose, which picked the fund.')
  purpose!: string | null;

  @Column('numeric')
  amount!: string;

  @Column('text')
  currency!: string;

  @Column('timestamptz')
  @Shown(instant, 'When the order was placed.')
  placedAt!: Date;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}
