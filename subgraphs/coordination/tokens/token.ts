import { Field } from 'type-graphql';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';

@Entity({ schema: 'coordination', name: 'token' })
@GraphObject('Token', 'A member’s key to the hub. Only a digest of its secret is stored.')
export class Token {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  memberId!: string;

  @Column('text')
  @Shown(line, 'What it is for.')
  label!: string;

  @Column('text')
  digest!: string;

  @Column('boolean')
  @Shown(yesNo, 'A read-only token changes nothing.')
  readOnly!: boolean;

  @Column('timestamptz')
  @Shown(instant, 'When it was issued.')
  issuedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it stops working, if ever.')
  expiresAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was revoked, if it has been.')
  revokedAt!: Date | null;
}

@GraphObject('IssuedToken', 'A new token, with its secret.')
export class IssuedToken {
  @Field(() => Token, { description: 'The token.' })
  token!: Token;

  @Shown(line, 'Shown this once. Send it as "Authorization: Bearer …".')
  secret!: string;
}

export const tokenInput = inputShape('TokenInput', 'A new token.', {
  label: [line, 'What it is for.'],
  readOnly: [optional(yesNo), 'For dashboards: it can read and subscribe, but changes nothing. Off at first.'],
  expiresAt: [optional(instant), 'When it stops working. Without it, it works until revoked.'],
});
export type TokenInput = ValueOf<typeof tokenInput>;
