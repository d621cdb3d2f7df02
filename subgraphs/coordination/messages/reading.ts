import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readAs } from '../../../domain/access/standing';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { heldIn, isIn, mailboxOf, type Mailbox } from './mailbox';
import { Message } from './message';

export async function ownMailbox(context: Context, incidentId: string): Promise<Mailbox> {
  return mailboxOf(requireMember(context.actor), await officersOf(context, incidentId));
}

export async function findMessage(context: Context, id: string): Promise<Message | null> {
  const message = await rowById(context, Message, id);
  if (!message) return null;
  return readAs(context, message.incidentId, 'PARTNER', (reader) =>
    message.isKnownTo(reader, context.actor) ? message : null,
  );
}

export async function findOwnMessage(context: Context, id: string): Promise<Message | null> {
  const message = await findMessage(context, id);
  return message && isIn(await ownMailbox(context, message.incidentId), message) ? message : null;
}

export function messagesOf(
  context: Context,
  incidentId: string,
  mine: boolean,
  page: PageArgs,
): Promise<Page<Message> | null> {
  return readAs(context, incidentId, 'PARTNER', async ({ audience }) => {
    const where = allOf([
      audience !== 'COMMAND' && {
        sql: 'item.fromAgencyId = :agencyId OR (item.toAgencyId = :agencyId AND item.sentAt IS NOT NULL)',
        values: { agencyId: requireMember(context.actor).agencyId },
      },
      mine && heldIn(await ownMailbox(context, incidentId)),
    ]);
    const listing = { entity: Message, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['incidentId', incidentId], page);
  });
}
