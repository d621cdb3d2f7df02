import { Field } from 'type-graphql';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { z } from 'zod';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import type { Language } from '../../../core/language';
import { language } from '../../../core/values/language';
import { cursor, email, id, instant, line } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, scalar, type ValueOf } from '../../../core/values/value-type';
import { incidentFilter, storedFilter, type IncidentFilter } from '../../../domain/access/incident-filter';

export const channel = choice('DeliveryChannel', 'How something is sent.', {
  WEBHOOK: 'A signed POST to a URL.',
  EMAIL: 'A mail, with the PDF attached.',
});
export type Channel = ValueOf<typeof channel>;

export const destinationState = choice('DestinationState', 'Whether a destination is being sent to.', {
  ACTIVE: 'It is.',
  PAUSED: 'An administrator has paused it. Its reports wait until it is resumed.',
  DISABLED: 'Its receiver answered 410 Gone. Its reports wait until it is resumed.',
  REMOVED: 'It has been removed for good. What it was sent stays on record.',
});
export type DestinationState = ValueOf<typeof destinationState>;

const FILTER = 'Which incidents’ reports it gets. Without one, all that the agency may see.';

@Entity({ schema: 'coordination', name: 'destination' })
@GraphObject('Destination', 'A webhook or a mailbox, to which an agency has its reports sent.')
export class Destination {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  agencyId!: string;

  /** Set on one that the hub keeps for itself, to remind this member by mail. It gets no reports, and is not listed. */
  @Column('uuid', { nullable: true })
  memberId!: string | null;

  @Column('text')
  @Shown(channel, 'Webhook or mailbox.')
  channel!: Channel;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'Its URL or e-mail address. It is forgotten when the destination is removed.')
  address!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(language), 'The language of a mailbox.')
  language!: Language | null;

  @Column('jsonb', { nullable: true })
  @Shown(optional(storedFilter), FILTER)
  filter!: IncidentFilter | null;

  @Column('text')
  @Shown(destinationState, 'Whether it is being sent to.')
  state!: DestinationState;

  @Column('bigint', { nullable: true })
  @Shown(optional(cursor), 'Each report for it up to this cursor has a delivery, though that may still be waiting.')
  cursor!: string | null;

  @Column('timestamptz')
  @Shown(instant, 'When it was added.')
  addedAt!: Date;

  @Column('text', { nullable: true })
  signingSecret!: string | null;

  @Column('text', { nullable: true })
  oldSecret!: string | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'Until when a webhook is also signed with the secret that it had before.')
  oldSecretExpiresAt!: Date | null;

  @Column('uuid', { nullable: true })
  leaseId!: string | null;

  /** By the database's clock, which is the one that all workers share. */
  @Column('timestamptz', { nullable: true })
  leasedUntil!: Date | null;
}

@GraphObject('Webhook', 'A URL that is sent an agency’s reports, signed to the Standard Webhooks specification.')
export class Webhook {
  @Shown(id, 'Its id, which is its destination’s.')
  id!: string;

  @Shown(line, 'Where reports are posted.')
  url!: string;

  @Field(() => Destination, { description: 'Its state and its deliveries.' })
  destination!: Destination;
}

@GraphObject('IssuedWebhook', 'A webhook, with a new secret.')
export class IssuedWebhook {
  @Field(() => Webhook, { description: 'The webhook.' })
  webhook!: Webhook;

  @Shown(line, 'Shown this once. The receiver checks each signature with it.')
  secret!: string;
}

const url = checked(
  scalar('url', String, z.string().trim().max(2000, 'must have 2,000 characters at most')),
  (text) => {
    if (!/^https?:\/\/[^\s/]\S*$/i.test(text) || !URL.canParse(text))
      return 'must be a URL that starts with https:// or http://';
    const { username, password } = new URL(text);
    return username || password ? 'must hold no user name or password: the signature shows who is calling' : null;
  },
);

export const webhookInput = inputShape('WebhookInput', 'A new webhook.', {
  url: [url, 'Where to post each report. A private address is reached only if the hub’s operator allows it.'],
  filter: [optional(incidentFilter), FILTER],
});
export type WebhookInput = ValueOf<typeof webhookInput>;

export const mailboxInput = inputShape('MailboxInput', 'A new mailbox.', {
  address: [email, 'One e-mail address.'],
  language: [language, 'The language of the mail and of its PDF.'],
  filter: [optional(incidentFilter), FILTER],
});
export type MailboxInput = ValueOf<typeof mailboxInput>;
