/** The Documentation Unit's index of signed versions, whichever section's they are. */
import { admits } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { allOf } from '../../../core/db/condition';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id, line, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { readAs, type Standing } from '../../../domain/access/standing';
import { FORMS } from '../../../forms/catalogue';
import { Document } from '../../../records/documents/document';
import { signedFor } from '../../../records/documents/reading';
import { awaitsApproval } from '../../../records/documents/versions';
import { entryFor, type SignedDocument } from './index-entry';

export const documentFilter = inputShape('DocumentFilter', 'Which signed versions are wanted.', {
  form: [optional(line), 'Only those of this form, by its ICS number.'],
  periodId: [optional(id), 'Only those of this period.'],
  awaitingApproval: [optional(yesNo), 'Only those that wait for an approval, or only those that do not.'],
});
export type DocumentFilter = ValueOf<typeof documentFilter>;

function formsFor(reader: Standing): string[] {
  return FORMS.filter(({ audience }) => admits(audience, reader.audience)).map(({ ics }) => ics);
}

export async function findDocument(context: Context, documentId: string): Promise<SignedDocument | null> {
  const document = await rowById(context, Document, documentId);
  if (document?.revision == null) return null;
  return readAs(context, document.incidentId, 'PARTNER', async (reader) => {
    const entry = await entryFor(context, document);
    return formsFor(reader).includes(entry.form) && (entry.approved || reader.audience === 'COMMAND') ? entry : null;
  });
}

export function documentsOf(
  context: Context,
  incidentId: string,
  { form, periodId, awaitingApproval }: DocumentFilter,
  args: PageArgs,
): Promise<Page<SignedDocument> | null> {
  return readAs(context, incidentId, 'PARTNER', async (reader) => {
    const forms = formsFor(reader).filter((ics) => !form || ics === form.toUpperCase());
    const where = allOf([
      signedFor(reader),
      { sql: 'item.form = ANY(:forms)', values: { forms } },
      periodId ? { sql: 'item.periodId = :periodId', values: { periodId } } : undefined,
      awaitingApproval == null ? undefined : { sql: `${awaitingApproval ? '' : 'NOT '}${awaitsApproval('item')}` },
    ]);
    const listing = { entity: Document, order: 'sequence', where } as const;
    const page = await pageWithin(context, listing, ['incidentId', incidentId], args);
    return { ...page, nodes: await Promise.all(page.nodes.map((document) => entryFor(context, document))) };
  });
}
