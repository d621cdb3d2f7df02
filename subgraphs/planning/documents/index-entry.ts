import type { Context } from '../../../core/context';
import { label } from '../../../core/values/language';
import { count, id, line, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { position } from '../../../domain/vocabulary/chain-of-command';
import { formNumbered } from '../../../forms/catalogue';
import type { Document } from '../../../records/documents/document';
import { partOf } from '../../../records/documents/kind';
import { documentPart } from '../../../records/documents/reading';
import { documentState, versionOf } from '../../../records/documents/versions';

export const signedDocument = shape('SignedDocument', 'A signed version of any form, without its blocks.', {
  id: [id, 'For its form’s own query, such as `ics202`, and for /documents/{id}.pdf.'],
  incidentId: [id, 'Its incident.'],
  form: [line, 'Its form’s ICS number.'],
  title: [label, 'Its form’s title.'],
  periodId: [optional(id), 'Its period, where each has one.'],
  part: [optional(documentPart), 'Which one it is, where a period has several.'],
  revision: [count, '1, 2, 3 … for the versions of one document.'],
  state: [documentState, 'Where it stands.'],
  approved: [yesNo, 'Whether it has had every approval, even if it has since been superseded.'],
  awaiting: [list(position), 'Whose approval it waits for.'],
});
export type SignedDocument = ValueOf<typeof signedDocument>;

export async function entryFor(context: Context, document: Document): Promise<SignedDocument> {
  const { id, incidentId, periodId, revision } = document;
  const form = formNumbered(document.form);
  if (!form || revision === null) throw new Error(`Document ${id} is not a signed version of a known form.`);
  const { state, approved, awaiting } = await versionOf(context, form, document);
  const part = partOf(document);
  return { id, incidentId, form: form.ics, title: form.title, periodId, part, revision, state, approved, awaiting };
}
