import { position } from '../../../core/access/chain-of-command';
import type { Context } from '../../../core/context';
import type { Document } from '../../../core/documents/document';
import { count, id, line, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { label } from '../../../core/vocabulary/words';
import { formNumbered } from '../../../forms/catalogue';
import { partOf } from '../../../forms/documents/kind';
import { documentPart } from '../../../forms/documents/reading';
import { documentState, versionOf } from '../../../forms/documents/versions';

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
