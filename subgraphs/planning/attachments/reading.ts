/** Command reads every attachment. Partners read their own agency's, and approved ones that are meant for them. */
import type { Actor } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { allOf, type Condition } from '../../../core/db/condition';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { readAs, type Standing } from '../../../domain/access/standing';
import { attachmentsIn } from '../../../domain/vocabulary/attachments';
import { formNumbered } from '../../../forms/catalogue';
import { Document } from '../../../records/documents/document';
import { wasApproved } from '../../../records/documents/versions';
import { redact } from '../../../records/redaction';
import { Attachment, AttachmentContent, type AttachmentFilter } from './attachment';

/** Whether an approved document shows it to this reader. Such a document must print as it was signed, for good. */
async function isShownInDocument({ db }: Context, { id, incidentId }: Attachment, reader: Standing): Promise<boolean> {
  const mentions = await db
    .createQueryBuilder(Document, 'item')
    .where({ incidentId })
    .andWhere(`strpos(CAST(item.values AS text), :id) > 0 AND ${wasApproved('item')}`, { id })
    .getMany();
  return mentions.some(({ form: number, values }) => {
    const form = formNumbered(number);
    if (!form || !admits(form.audience, reader.audience)) return false;
    return attachmentsIn(form, redact(form, { values, disclosure: {} }, reader.audience).values).includes(id);
  });
}

export async function findAttachment(context: Context, id: string): Promise<Attachment | null> {
  const attachment = await rowById(context, Attachment, id);
  if (!attachment) return null;
  return readAs(context, attachment.incidentId, 'PARTNER', async (reader) => {
    if (attachment.isKnownTo(reader, context.actor)) return attachment;
    const isMeantForThem = admits(attachment.audience, reader.audience);
    return isMeantForThem && (await isShownInDocument(context, attachment, reader)) ? attachment : null;
  });
}

/** The bytes, in base64, of an attachment that the caller has been given. */
export async function contentOf({ db }: Context, { id }: Attachment): Promise<string> {
  return (await db.findOneByOrFail(AttachmentContent, { id })).bytes.toString('base64');
}

/** `Attachment.isKnownTo`, for a partner. */
function knownToPartner(actor: Actor): Condition {
  return {
    sql: `(item.approval IS NOT NULL AND item.struckReason IS NULL AND item.audience = 'PARTNER')
          OR item.agencyId = :agencyId`,
    values: { agencyId: actor.kind === 'member' ? actor.agencyId : null },
  };
}

export function attachmentsOf(
  context: Context,
  incidentId: string,
  { purpose, approved, struck }: AttachmentFilter,
  args: PageArgs,
): Promise<Page<Attachment> | null> {
  return readAs(context, incidentId, 'PARTNER', ({ audience }) => {
    const where = allOf([
      audience !== 'COMMAND' && knownToPartner(context.actor),
      purpose && { sql: 'item.purpose = :purpose', values: { purpose } },
      approved != null && { sql: '(item.approval IS NOT NULL) = :approved', values: { approved } },
      struck != null && { sql: '(item.struckReason IS NOT NULL) = :struck', values: { struck } },
    ]);
    return pageWithin(context, { entity: Attachment, order: 'sequence', where }, ['incidentId', incidentId], args);
  });
}
