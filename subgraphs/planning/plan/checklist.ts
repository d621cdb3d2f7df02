/** What a period's plan still lacks for approval, and whose each thing is. */
import type { Context } from '../../../core/context';
import { anyOf } from '../../../core/text';
import { label } from '../../../core/values/language';
import { id, line, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import type { AttachedFile } from '../../../domain/contracts/planning/attachments';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { POSITIONS } from '../../../domain/vocabulary/positions';
import { readiness } from '../../../forms/planning/iap/contents';
import { titleOf } from '../../../records/documents/kind';
import { documentPart } from '../../../records/documents/reading';
import { isRestaffed, whyOutOfDate } from './drift';
import { isStarted, type PeriodDocument } from './paperwork';

export const checklistItem = shape('ChecklistItem', 'One part of a period’s plan: a form, the map or a file.', {
  title: [label, 'What it is.'],
  form: [optional(line), 'Its ICS number, if it is a form.'],
  part: [optional(documentPart), 'Its division, where each has one.'],
  documentId: [optional(id), 'Its last signed version.'],
  attachmentId: [optional(id), 'The attachment, if it is one.'],
  state: [readiness, 'How far it has got.'],
  reason: [optional(line), 'Why it is out of date, if it is.'],
  waitsOn: [list(position), 'Whose move it is. Anyone above them may make it.'],
  editedSinceSigning: [
    yesNo,
    'Whether its last signed version, and so the plan, lacks later edits; or for the 203 and 207, changes of position.',
  ],
});
export type ChecklistItem = ValueOf<typeof checklistItem>;

export async function paperItem(
  context: Context,
  period: PeriodIdentity,
  paper: PeriodDocument,
): Promise<ChecklistItem> {
  const { form, part, edits, latest } = paper;
  const item = {
    title: form.title,
    form: form.ics,
    part,
    documentId: latest?.document.id,
    // People come and go all night, so a change of position is told of, and holds nothing back.
    editedSinceSigning:
      latest !== undefined && (edits > latest.document.version || (await isRestaffed(context, paper))),
  };
  // There is nothing to assign until Operations has planned some work.
  const preparer = form.each && !part ? 'OPERATIONS_SECTION_CHIEF' : form.preparedBy;
  const preparers = preparer ? [preparer] : [];
  const reason = await whyOutOfDate(context, period, paper);
  if (reason) return { ...item, state: 'OUT_OF_DATE', reason, waitsOn: preparers };
  if (latest?.state === 'APPROVED') return { ...item, state: 'READY', waitsOn: [] };
  if (latest) return { ...item, state: 'AWAITING_APPROVAL', waitsOn: latest.awaiting };
  return { ...item, state: isStarted(paper) ? 'UNSIGNED' : 'NOT_STARTED', waitsOn: preparers };
}

export function mapItem(drawable: boolean): ChecklistItem {
  const item = { title: { en: 'Map', id: 'Peta' }, editedSinceSigning: false };
  return drawable
    ? { ...item, state: 'READY', waitsOn: [] }
    : { ...item, state: 'NOT_STARTED', waitsOn: ['SITUATION_UNIT_LEADER'] };
}

export function attachmentItem({ id: attachmentId, title, approval, struck }: AttachedFile): ChecklistItem {
  const item = { title: { en: title, id: title }, attachmentId, editedSinceSigning: false };
  if (struck)
    return { ...item, state: 'OUT_OF_DATE', reason: 'it has been struck', waitsOn: ['PLANNING_SECTION_CHIEF'] };
  return approval
    ? { ...item, state: 'READY', waitsOn: [] }
    : { ...item, state: 'AWAITING_APPROVAL', waitsOn: ['PLANNING_SECTION_CHIEF'] };
}

/** "ICS 208: not signed (Safety Officer)". */
export function describe({ title, form, part, state, reason, waitsOn }: ChecklistItem): string {
  const name = form ? titleOf({ form, partName: part?.name ?? null }) : title.en;
  const whose = anyOf(waitsOn.map((duty) => POSITIONS[duty].title));
  return `${name}: ${readiness.labels?.[state]?.en.toLowerCase() ?? state}${reason ? `, since ${reason}` : ''} (${whose})`;
}
