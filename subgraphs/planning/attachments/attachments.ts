import { createHash } from 'node:crypto';
import { belongsTo, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { enforce } from '../../../domain/access/permit';
import { standingIn } from '../../../domain/access/standing';
import { changeIncident, changeRecord, sign } from '../../../domain/changes/incident-change';
import { fileNameFor } from '../../../formats/files/names';
import { Attachment, AttachmentContent, type Upload } from './attachment';
import { inspectApart } from './inspector';

const PARTICIPANTS = { by: 'participants' } as const;
const PLANNING_CHIEF = { by: ['PLANNING_SECTION_CHIEF'] } as const;
const DOCUMENTATION_UNIT = { by: ['DOCUMENTATION_UNIT_LEADER'] } as const;

/** Refuses someone who may not attach, before the hub takes in or opens a file of theirs. */
export async function requireMayAttach(context: Context, incidentId: string): Promise<void> {
  const actor = requireWriter(context.actor);
  const standing = await standingIn(context, incidentId);
  if (!standing) throw notFound('incident');
  // Whether it is closed is left to the change itself, which first answers a repeat of an upload that succeeded.
  enforce(actor, standing, { ...PARTICIPANTS, whenClosed: true });
}

export async function attachFile(context: Context, incidentId: string, upload: Upload): Promise<Attachment> {
  await requireMayAttach(context, incidentId);
  const { agencyId, name: attachedBy } = requireWriter(context.actor);
  const bytes = Buffer.from(upload.content, 'base64');
  const { mediaType, pages } = await inspectApart(context.platform.threads, bytes);
  const fileName = fileNameFor(upload.fileName ?? upload.title ?? '', mediaType);
  const facts = {
    title: upload.title ?? fileName,
    purpose: upload.purpose ?? (mediaType === 'application/geo+json' ? 'MAP' : 'OTHER'),
    audience: upload.audience ?? 'PARTNER',
    fileName,
    mediaType,
    pages,
    size: bytes.length,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  } as const;

  return changeIncident(context, incidentId, PARTICIPANTS, async ({ db, journal, now }) => {
    const origin = { incidentId, agencyId, attachedBy, attachedAt: now };
    const attachment = await insertRow(db, Attachment, { ...facts, ...origin, approval: null, struckReason: null });
    await insertRow(db, AttachmentContent, { id: attachment.id, bytes });
    journal.add('attachment.added', { attachmentId: attachment.id, ...facts });
    return attachment;
  });
}

export function approveAttachment(context: Context, id: string): Promise<Attachment> {
  return changeRecord(context, Attachment, id, PLANNING_CHIEF, async (attachment, change) => {
    if (attachment.isStruck()) {
      throw new Refusal('CONFLICT', `"${attachment.title}" has been struck. Attach the file again if it is wanted.`);
    }
    if (attachment.approval) return attachment;
    const approval = sign(change, 'PLANNING_SECTION_CHIEF');
    change.journal.add('attachment.approved', { attachmentId: id, approval });
    return updateRow(change.db, attachment, { approval });
  });
}

export function strikeAttachment(context: Context, id: string, reason: string): Promise<Attachment> {
  return changeRecord(context, Attachment, id, PARTICIPANTS, async (attachment, change) => {
    const { actor, db, journal } = change;
    if (attachment.approval) enforce(actor, change, PLANNING_CHIEF, `"${attachment.title}" has been approved.`);
    else if (!belongsTo(actor, attachment.agencyId)) enforce(actor, change, DOCUMENTATION_UNIT);
    if (attachment.isStruck()) return attachment;
    journal.add('attachment.struck', { attachmentId: id, reason });
    return updateRow(db, attachment, { struckReason: reason });
  });
}
