import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { email, id, line, yesNo } from '../../../core/values/primitives';
import { inputShape, omittable, optional, type ValueOf } from '../../../core/values/value-type';

const ADMINISTRATOR = 'Whether they manage their agency’s members and tokens.';

@Entity({ schema: 'coordination', name: 'member' })
@GraphObject('Member', 'A person, or a system, that acts for an agency.')
export class Member {
  @PrimaryColumn('uuid')
  @Shown(id, 'Their id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, 'Their name, as it appears on what they sign.')
  name!: string;

  @Column('text', { nullable: true })
  email!: string | null;

  @Column('boolean')
  @Shown(yesNo, ADMINISTRATOR)
  administrator!: boolean;

  @Column('boolean')
  @Shown(yesNo, 'False once they have left. What they did stays on the record.')
  active!: boolean;
}

export const memberInput = inputShape('MemberInput', 'A new member.', {
  name: [line, 'Their name.'],
  email: [optional(email), 'Their e-mail address.'],
  administrator: [optional(yesNo), `${ADMINISTRATOR} Off at first.`],
});
export type MemberInput = ValueOf<typeof memberInput>;

export const memberEdit = inputShape('MemberEditInput', 'Changes to a member. A field left out stays as it is.', {
  name: [omittable(line), 'Their name.'],
  email: [optional(email), 'Their e-mail address; null clears it.'],
  administrator: [omittable(yesNo), ADMINISTRATOR],
});
export type MemberEdit = ValueOf<typeof memberEdit>;
