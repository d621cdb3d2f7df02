import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../../core/auth/actor';
import { admits } from '../../../../core/auth/audience';
import { GraphObject, Shown } from '../../../../core/graph/decorators';
import { count, id, instant, line, text } from '../../../../core/values/primitives';
import { list, optional } from '../../../../core/values/value-type';
import type { Standing } from '../../../../domain/access/standing';
import { position } from '../../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../../domain/vocabulary/positions';
import { isInSafetyChain } from '../chain';
import { earlierAccount, mishapAccount, type EarlierAccount, type MishapAccount } from './account';

@Entity({ schema: 'operations', name: 'mishap' })
@GraphObject(
  'Mishap',
  'An injury, illness, damage or near miss in the response. Only the safety chain and its reporter see it.',
)
export class Mishap {
  static readonly noun = 'mishap';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each incident.')
  number!: number;

  @Column('integer')
  @Shown(count, 'Counts its corrections. A correction names the version that it was made on.')
  version!: number;

  @Column('jsonb')
  @Shown(mishapAccount, 'What happened.')
  account!: MishapAccount;

  @Column('jsonb')
  @Shown(list(earlierAccount), 'What it said before each correction, oldest first.')
  earlierAccounts!: EarlierAccount[];

  @Column('uuid')
  reporterId!: string;

  @Column('text')
  @Shown(line, 'Who reported it.')
  reporterName!: string;

  @Column('text', { nullable: true })
  @Shown(optional(position), 'The position that they then held.')
  reporterPosition!: Position | null;

  @Column('timestamptz')
  @Shown(instant, 'When it was reported.')
  reportedAt!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out, if it was.')
  struckReason!: string | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When its personal details were last erased.')
  erasedAt!: Date | null;

  isReportedBy(actor: Actor): boolean {
    return actor.kind === 'member' && actor.memberId === this.reporterId;
  }

  isKnownTo(standing: Standing, actor: Actor): boolean {
    return isInSafetyChain(standing) || (this.isReportedBy(actor) && admits('PARTNER', standing.audience));
  }
}
