/** What each reader gets of a form's documents. Command reads them all; others, those that have been approved. */
import type { Context } from '../../core/context';
import type { Condition } from '../../core/db/condition';
import { pageWithin, type Page, type PageArgs } from '../../core/graph/paging';
import { rowById } from '../../core/lookups';
import { count, id, line, yesNo } from '../../core/values/primitives';
import { list, optional, shape } from '../../core/values/value-type';
import { readAs, type Standing } from '../../domain/access/standing';
import { periodById } from '../../domain/contracts/coordination/periods';
import { position } from '../../domain/vocabulary/chain-of-command';
import { warning } from '../warning';
import { Document } from './document';
import { partOf, preparersOf, type DocumentKind, type Scope } from './kind';
import { sheetOf, type Sheet } from './sheet';
import { documentState, versionOf, wasApproved } from './versions';
import { hasUnsignedChanges, warningsOn, workingCopy } from './working-copy';

export const documentPart = shape('DocumentPart', 'What one of a period’s several copies of a form is for.', {
  id: [id, 'Names it to an edit or a signature.'],
  name: [line, 'What it is called, such as the division’s name.'],
});

/** What a document's type has besides its blocks. */
export const LIFECYCLE = {
  id: [optional(id), 'Of a signed version. Null for the working copy.'],
  state: [documentState, 'Where it stands. The working copy is always a DRAFT.'],
  revision: [optional(count), '1, 2, 3 … for the signed versions. Null for the working copy.'],
  version: [count, 'Counts the edits. An edit names the version that it was made on.'],
  fingerprint: [
    optional(line),
    'Of the working copy. Signing names it, so that the signer signs exactly what they read.',
  ],
  unsignedChanges: [yesNo, 'Whether it is the working copy, and differs from the last signed version.'],
  preparers: [list(position), 'Who may edit and sign the working copy; as may anyone above them.'],
  awaiting: [list(position), 'Whose approval it waits for.'],
  warnings: [list(warning), 'What the preparer of the working copy should look at.'],
  part: [optional(documentPart), 'Which one it is, where a period has several.'],
} as const;

/** Keeps the signed versions that this reader may know of, of forms that are meant for them. */
export function signedFor({ audience }: Standing): Condition {
  return { sql: audience === 'COMMAND' ? 'item.revision IS NOT NULL' : wasApproved('item') };
}

export class DocumentReader {
  readonly sheet: Sheet;

  constructor(private readonly kind: DocumentKind) {
    this.sheet = sheetOf(kind.form, LIFECYCLE);
  }

  /** The working copies of an incident or a period: one, or one for each part. */
  async working(context: Context, ownerId: string, onlyPart?: string): Promise<object[] | null> {
    const period = this.kind.form.per === 'period' ? await periodById(context, ownerId) : null;
    if (period === undefined) return null;
    return readAs(context, period?.incidentId ?? ownerId, 'COMMAND', async ({ incident }) => {
      const parts = (period && (await this.kind.parts?.(context, period))) ?? [null];
      const wanted = parts.filter((part) => onlyPart === undefined || part?.id === onlyPart);
      return Promise.all(wanted.map((part) => this.showWorking(context, { incident, period, part })));
    });
  }

  async signed(context: Context, documentId: string): Promise<object | null> {
    const document = await rowById(context, Document, documentId);
    if (document?.form !== this.kind.form.ics || document.revision === null) return null;
    return readAs(context, document.incidentId, this.kind.form.audience, (reader) =>
      this.showSigned(context, document, reader),
    );
  }

  /** The signed versions of an incident or a period, newest first. */
  async allSigned(context: Context, ownerId: string, args: PageArgs): Promise<Page<object | null> | null> {
    const { ics, per, audience } = this.kind.form;
    const incidentId = per === 'period' ? (await periodById(context, ownerId))?.incidentId : ownerId;
    if (!incidentId) return null;
    return readAs(context, incidentId, audience, async (reader) => {
      const where = { sql: `item.form = :ics AND ${signedFor(reader).sql}`, values: { ics } };
      const listing = { entity: Document, order: 'sequence', newestFirst: true, where } as const;
      const page = await pageWithin(context, listing, [per === 'period' ? 'periodId' : 'incidentId', ownerId], args);
      const nodes = await Promise.all(page.nodes.map((document) => this.showSigned(context, document, reader)));
      return { ...page, nodes };
    });
  }

  private async showWorking(context: Context, scope: Scope): Promise<object> {
    const copy = await workingCopy(context, this.kind, scope);
    return {
      ...this.sheet.show(copy.values, 'COMMAND'),
      state: 'DRAFT',
      version: copy.version,
      fingerprint: copy.fingerprint,
      unsignedChanges: hasUnsignedChanges(this.kind.form, copy),
      preparers: preparersOf(this.kind, scope.part),
      awaiting: [],
      warnings: () => warningsOn(context, this.kind, scope, copy),
      part: scope.part,
    };
  }

  private async showSigned(context: Context, document: Document, { audience }: Standing): Promise<object | null> {
    const { state, approved, values, awaiting } = await versionOf(context, this.kind.form, document);
    if (!approved && audience !== 'COMMAND') return null;
    return {
      ...this.sheet.show(values, audience),
      id: document.id,
      state,
      revision: document.revision,
      version: document.version,
      unsignedChanges: false,
      preparers: [],
      awaiting,
      warnings: [],
      part: partOf(document),
    };
  }
}
