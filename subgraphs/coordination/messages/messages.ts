import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { enforce } from '../../../domain/access/permit';
import { changeIncident, changeRecord, sign, type IncidentChange } from '../../../domain/changes/incident-change';
import { nextInSeries } from '../../../domain/changes/series';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { addressed, correspondentFor } from './addressing';
import { isAddressedTo } from './mailbox';
import { Message, type MessageInput } from './message';
import { ownMailbox } from './reading';

export const STREAM = 'myMessageChanged';

const PARTICIPANTS = { by: 'participants' } as const;
const MOST_REPLIES = 100;

function announced({ transaction }: IncidentChange, message: Message): Message {
  transaction.notify({ stream: STREAM, id: message.id, incidentId: message.incidentId });
  return message;
}

function requireUnstruck({ number, struckReason }: Message): void {
  if (struckReason !== null) throw new Refusal('CONFLICT', `${number} was struck out. Write a new message instead.`);
}

export function sendMessage(context: Context, incidentId: string, input: MessageInput): Promise<Message> {
  return changeIncident(context, incidentId, PARTICIPANTS, async (change) => {
    const { db, now, journal } = change;
    const inner = context.within(db);
    const sender = requireMember(change.actor);
    const { subject, text, approver = null } = input;
    const address = await addressed(inner, incidentId, input.to);
    const written = { number: await nextInSeries(change, 'MSG'), ...address, subject, text, approver };
    const message = await insertRow(db, Message, {
      ...written,
      incidentId,
      fromMemberId: sender.memberId,
      fromAgencyId: sender.agencyId,
      from: await correspondentFor(inner, incidentId, sender),
      writtenAt: now,
      sentAt: approver ? null : now,
      approval: null,
      replies: [],
      struckReason: null,
    });
    journal.add('message.written', { messageId: message.id, ...written });
    return announced(change, message);
  });
}

export function approveMessage(context: Context, id: string): Promise<Message> {
  return changeRecord(context, Message, id, PARTICIPANTS, async (message, change) => {
    const { number, approver } = message;
    if (!approver) throw new Refusal('CONFLICT', `${number} asked for no approval, and has already gone.`);
    enforce(change.actor, change, { by: [approver] });
    if (message.approval) return message;
    requireUnstruck(message);
    change.journal.add('message.approved', { messageId: id });
    return announced(
      change,
      await updateRow(change.db, message, { approval: sign(change, approver), sentAt: change.now }),
    );
  });
}

export function replyToMessage(context: Context, id: string, text: string): Promise<Message> {
  return changeRecord(context, Message, id, PARTICIPANTS, async (message, change) => {
    const { db, now, journal, positions } = change;
    const { number, incidentId, toPosition, replies } = message;
    const inner = context.within(db);
    const member = requireMember(change.actor);
    requireUnstruck(message);
    if (!message.sentAt) throw new Refusal('CONFLICT', `${number} waits for approval. Reply once it has gone.`);
    const isParty =
      member.memberId === message.fromMemberId || isAddressedTo(await ownMailbox(inner, incidentId), message);
    if (!isParty && !capacityFor(positions, [toPosition ?? 'INCIDENT_COMMANDER'])) {
      throw new Refusal('FORBIDDEN', `Only the sender of ${number}, its addressee or someone above them may reply.`);
    }
    if (replies.length >= MOST_REPLIES) {
      throw new Refusal('LIMIT_EXCEEDED', `A message holds ${MOST_REPLIES} replies at most. Write a new one.`);
    }
    const reply = { text, from: await correspondentFor(inner, incidentId, member), at: now.toISOString() };
    journal.add('message.answered', { messageId: id, text });
    return announced(change, await updateRow(db, message, { replies: [...replies, reply] }));
  });
}

export function strikeMessage(context: Context, id: string, reason: string): Promise<Message> {
  return changeRecord(context, Message, id, { ...PARTICIPANTS, whenClosed: true }, async (message, change) => {
    if (requireMember(change.actor).memberId !== message.fromMemberId) {
      const permit = { by: [message.approver ?? 'INCIDENT_COMMANDER'], whenClosed: true };
      enforce(change.actor, change, permit, `${message.number} is someone else’s.`);
    }
    if (message.struckReason !== null) return message;
    change.journal.add('message.struck', { messageId: id, reason });
    return announced(change, await updateRow(change.db, message, { struckReason: reason }));
  });
}
