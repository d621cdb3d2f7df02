import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { isMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason } from '../../../core/graph/decorators';
import { noticeStream } from '../../../core/graph/notice-stream';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, text, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { ics213 } from '../../../forms/planning/ics213';
import { sheetOf } from '../../../records/documents/sheet';
import { Incident } from '../incidents/incident';
import { findIncident } from '../incidents/incidents';
import { isAddressedTo } from './mailbox';
import { Message, messageInput, messageState, type MessageInput, type MessageState } from './message';
import { approveMessage, replyToMessage, sendMessage, STREAM, strikeMessage } from './messages';
import { findMessage, findOwnMessage, messagesOf, ownMailbox } from './reading';

const MessageConnection = connectionOf('Message', Message);
const sheet = sheetOf(ics213);

const MessageId = (): ParameterDecorator => Argument('id', id, 'The message.');

const WHO_READS = 'Command sees all; a partner, those from or to its agency.';

@Resolver(() => Incident)
class IncidentMessagesResolver {
  @FieldResolver(() => MessageConnection, { nullable: true, description: `Its messages, newest first. ${WHO_READS}` })
  messages(
    @Ctx() context: Context,
    @Root() incident: Incident,
    @Argument('mine', optional(yesNo), 'Only those that the caller wrote, has received, or is the approver of.')
    mine: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Message> | null> {
    return messagesOf(context, incident.id, mine ?? false, page);
  }

  @Query(() => Message, { nullable: true, description: `One message. ${WHO_READS}` })
  message(@Ctx() context: Context, @MessageId() messageId: string): Promise<Message | null> {
    return findMessage(context, messageId);
  }

  @Mutation(() => Message, {
    description: 'Sends an ICS 213; or, if it names an approver, holds it for them. For anyone who takes part.',
  })
  sendMessage(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', messageInput, 'The message.') input: MessageInput,
  ): Promise<Message> {
    return sendMessage(context, incidentId, input);
  }

  @Mutation(() => Message, { description: 'Signs a message that was held, and sends it. For its approver or above.' })
  approveMessage(@Ctx() context: Context, @MessageId() messageId: string): Promise<Message> {
    return approveMessage(context, messageId);
  }

  @Mutation(() => Message, {
    description:
      'Adds a reply. For its sender, its addressee, anyone above the position that it is for, and the commander.',
  })
  replyToMessage(
    @Ctx() context: Context,
    @MessageId() messageId: string,
    @Argument('text', text, 'The reply.') answer: string,
  ): Promise<Message> {
    return replyToMessage(context, messageId, answer);
  }

  @Mutation(() => Message, {
    description: 'Takes a message back, or refuses to approve it. For its sender, its approver and the commander.',
  })
  strikeMessage(@Ctx() context: Context, @MessageId() messageId: string, @Reason() reason: string): Promise<Message> {
    return strikeMessage(context, messageId, reason);
  }
}

@Resolver(() => Message)
class MessageResolver {
  @FieldResolver(() => Incident, { nullable: true, description: 'Its incident.' })
  incident(@Ctx() context: Context, @Root() message: Message): Promise<Incident | null> {
    return findIncident(context, message.incidentId);
  }

  @FieldResolver(() => messageState.output, { description: 'Where it stands.' })
  state(@Root() { struckReason, sentAt, replies }: Message): MessageState {
    if (struckReason !== null) return 'STRUCK';
    if (sentAt === null) return 'AWAITING_APPROVAL';
    return replies.length > 0 ? 'ANSWERED' : 'SENT';
  }

  @FieldResolver(() => Boolean, { description: 'Whether the caller wrote it.' })
  writtenByMe(@Ctx() { actor }: Context, @Root() message: Message): boolean {
    return isMember(actor, message.fromMemberId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it has gone to the caller, their position or their agency.' })
  async addressedToMe(@Ctx() context: Context, @Root() message: Message): Promise<boolean> {
    return context.actor.kind === 'member' && isAddressedTo(await ownMailbox(context, message.incidentId), message);
  }

  @FieldResolver(() => sheet.type, { nullable: true, description: 'It, as its form.' })
  ics213(@Ctx() context: Context, @Root() message: Message): Promise<object | null> {
    return readAs(context, message.incidentId, 'PARTNER', ({ incident, audience }) =>
      sheet.show(Object.assign({ incidentName: incident.name }, message), audience),
    );
  }
}

export const messageResolvers = [
  IncidentMessagesResolver,
  MessageResolver,
  noticeStream({
    name: STREAM,
    description:
      'Each message that the caller wrote, has received or is the approver of, as it comes, is approved, answered or struck. It starts now: `messages(mine: true)` has the earlier ones.',
    type: Message,
    args: { incidentId: [optional(id), 'Only this incident’s.'] },
    async find(context, messageId, { incidentId }) {
      const message = await findOwnMessage(context, messageId);
      return incidentId == null || message?.incidentId === incidentId ? message : null;
    },
  }),
];
