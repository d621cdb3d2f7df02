import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text } from '../../../core/values/primitives';
import { checked, choice, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { position, signature, type Signature } from '../../../domain/vocabulary/chain-of-command';
import type { Position } from '../../../domain/vocabulary/positions';
import { correspondent, reply, type Correspondent, type Reply } from '../../../forms/planning/ics213';

export const messageState = choice('MessageState', 'Where a message stands.', {
  AWAITING_APPROVAL: 'Held until its approver signs.',
  SENT: 'It has gone, and has no reply yet.',
  ANSWERED: 'It has a reply.',
  STRUCK: 'Taken back or refused, with a reason.',
});
export type MessageState = ValueOf<typeof messageState>;

const APPROVER = 'The position whose approval it needs before it goes, if any.';

@Entity({ schema: 'coordination', name: 'message' })
@GraphObject('Message', 'ICS 213: a written message, with its replies.')
export class Message {
  static readonly noun = 'message';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(line, 'MSG-0001, MSG-0002 … for each incident, with no gap.')
  number!: string;

  @Column('uuid')
  fromMemberId!: string;

  @Column('uuid')
  fromAgencyId!: string;

  @Column('jsonb')
  @Shown(correspondent, 'Who wrote it.')
  from!: Correspondent;

  @Column('text', { nullable: true })
  toPosition!: Position | null;

  @Column('uuid', { nullable: true })
  toMemberId!: string | null;

  /** The agency that it is for, or that of the member it is for. */
  @Column('uuid', { nullable: true })
  toAgencyId!: string | null;

  @Column('jsonb')
  @Shown(correspondent, 'Whom it is for.')
  to!: Correspondent;

  @Column('text')
  @Shown(line, 'What it is about.')
  subject!: string;

  @Column('text')
  @Shown(text, 'The message.')
  text!: string;

  @Column('timestamptz')
  @Shown(instant, 'When it was written.')
  writtenAt!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(position), APPROVER)
  approver!: Position | null;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'Who approved it.')
  approval!: Signature | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it went. Null while it waits for approval.')
  sentAt!: Date | null;

  @Column('jsonb')
  @Shown(list(reply), 'Its replies, oldest first.')
  replies!: Reply[];

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was taken back or refused, if it has been.')
  struckReason!: string | null;

  isKnownTo({ audience }: Standing, actor: Actor): boolean {
    const received = this.sentAt !== null && this.toAgencyId !== null && belongsTo(actor, this.toAgencyId);
    return audience === 'COMMAND' || (audience === 'PARTNER' && (received || belongsTo(actor, this.fromAgencyId)));
  }
}

const addressee = checked(
  inputShape('AddresseeInput', 'Whom a message is for: exactly one of these.', {
    position: [optional(position), 'Whoever holds it when they look; while it is empty, the nearest above.'],
    memberId: [optional(id), 'A member who takes part.'],
    agencyId: [optional(id), 'Every member of an agency that takes part.'],
  }),
  (given) => (Object.values(given).filter(Boolean).length === 1 ? null : 'must name one position, member or agency'),
);
export type Addressee = ValueOf<typeof addressee>;

export const messageInput = inputShape('MessageInput', 'A message.', {
  to: [addressee, 'Whom it is for.'],
  subject: [line, 'What it is about.'],
  text: [text, 'The message.'],
  approver: [optional(position), APPROVER],
});
export type MessageInput = ValueOf<typeof messageInput>;
