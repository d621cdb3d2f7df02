/** What a period's plan still lacks for approval, and whose each thing is. */
import { position } from '../../../core/access/chain-of-command';
import { POSITIONS } from '../../../core/access/positions';
import type { AttachedFile } from '../../../core/published/attachments';
import { id, line, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { anyOf, label } from '../../../core/vocabulary/words';
import { titleOf } from '../../../forms/documents/kind';
import { documentPart } from '../../../forms/documents/reading';
import { readiness } from '../../../forms/planning/iap/contents';
import { isStarted, type Paper } from './paperwork';

export const checklistItem = shape('ChecklistItem', 'One part of a period’s plan: a form, the map or a file.', {
  title: [label, 'What it is.'],
  form: [optional(line), 'Its ICS number, if it is a form.'],
  part: [optional(documentPart), 'Its division, where each has one.'],
  documentId: [optional(id), 'Its last signed version.'],
  attachmentId: [optional(id), 'The attachment, if it is one.'],
  state: [readiness, 'How far it has got.'],
  waitsOn: [list(position), 'Whose move it is. Anyone above them may make it.'],
  editedSinceSigning: [yesNo, 'Whether it has edits that its last signed version, and so the plan, lacks.'],
});
export type ChecklistItem = ValueOf<typeof checklistItem>;

export function paperItem(paper: Paper): ChecklistItem {
  const { form, part, edits, latest } = paper;
  const item = {
    title: form.title,
    form: form.ics,
    part,
    documentId: latest?.document.id,
    editedSinceSigning: latest !== undefined && edits > latest.document.version,
  };
  if (latest?.state === 'APPROVED') return { ...item, state: 'READY', waitsOn: [] };
  if (latest) return { ...item, state: 'AWAITING_APPROVAL', waitsOn: latest.awaiting };
  // There is nothing to assign until Operations has planned some work.
  const preparer = form.each && !part ? 'OPERATIONS_SECTION_CHIEF' : form.preparedBy;
  return { ...item, state: isStarted(paper) ? 'UNSIGNED' : 'NOT_STARTED', waitsOn: preparer ? [preparer] : [] };
}

export function mapItem(drawable: boolean): ChecklistItem {
  const item = { title: { en: 'Map', id: 'Peta' }, editedSinceSigning: false };
  return drawable
    ? { ...item, state: 'READY', waitsOn: [] }
    : { ...item, state: 'NOT_STARTED', waitsOn: ['SITUATION_UNIT_LEADER'] };
}

export function attachmentItem({ id: attachmentId, title, approval }: AttachedFile): ChecklistItem {
  const item = { title: { en: title, id: title }, attachmentId, editedSinceSigning: false };
  return approval
    ? { ...item, state: 'READY', waitsOn: [] }
    : { ...item, state: 'AWAITING_APPROVAL', waitsOn: ['PLANNING_SECTION_CHIEF'] };
}

/** "ICS 208: not signed (Safety Officer)". */
export function describe({ title, form, part, state, waitsOn }: ChecklistItem): string {
  const name = form ? titleOf({ form, partName: part?.name ?? null }) : title.en;
  const whose = anyOf(waitsOn.map((duty) => POSITIONS[duty].title));
  return `${name}: ${readiness.labels?.[state]?.en.toLowerCase() ?? state} (${whose})`;
}
