import { Field } from 'type-graphql';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, yesNo } from '../../../core/values/primitives';
import { choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';

const signInMethod = choice('SignInMethod', 'How a browser’s session was opened.', {
  PASSWORD: 'With an e-mail address and a password.',
  LINK: 'With a one-time sign-in link.',
  PROVIDER: 'Through the agency’s identity provider.',
  TOKEN: 'With a token, which it does not outlive.',
});
export type SignInMethod = ValueOf<typeof signInMethod>;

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

  @Column('text', { nullable: true })
  @Shown(optional(signInMethod), 'Null unless it is a browser’s session.')
  signedInWith!: SignInMethod | null;

  /** The token that this session was opened with. */
  @Column('uuid', { nullable: true })
  parentId!: string | null;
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
