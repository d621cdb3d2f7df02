/** The life of a form that an incident has one of: edited and compiled while it is worked on, then signed and frozen. */
import { IsNull, Not } from 'typeorm';
import type { IncidentIdentity } from '../../core/access/directory';
import type { Permit } from '../../core/access/permit';
import { differences, isEmpty, requireVersion } from '../../core/changes/edits';
import { changeIncident, sign } from '../../core/changes/incident-change';
import type { Context } from '../../core/context';
import { rowsBy } from '../../core/db/lookups';
import { insertRow, updateRow } from '../../core/db/rows';
import { canonicalJson, sha256 } from '../../core/digest';
import { Document } from '../../core/documents/document';
import { Refusal } from '../../core/errors';
import type { Form } from '../form';

declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'document.edited': { form: string; changes: object };
    /** `digest` is the SHA-256 of the document's values as sorted JSON, which ties them into the journal's chain. */
    'document.signed': { form: string; documentId: string; revision: number; digest: string };
  }
}

export interface DocumentKind {
  readonly form: Omit<Form, 'fields' | 'authoredFields'>;
  /** The blocks that come from registers. It must batch its reads, and give the same values until a register changes. */
  compile(context: Context, incident: IncidentIdentity): Promise<object>;
}

export function fingerprintOf(values: object): string {
  return sha256(canonicalJson(values));
}

function permitFor({ form }: DocumentKind): Permit {
  // The last versions are often signed after the response has ended.
  return { by: form.preparedBy ? [form.preparedBy] : 'participants', whenClosed: true };
}

async function workingCopy(
  context: Context,
  { form }: DocumentKind,
  incidentId: string,
): Promise<Document | undefined> {
  return (
    await rowsBy(context, Document, ['incidentId', incidentId], { where: { form: form.ics, revision: IsNull() } })
  )[0];
}

/** The form as it stands: what has been typed, and what the registers hold now. */
export async function currentDocument(
  context: Context,
  kind: DocumentKind,
  incident: IncidentIdentity,
): Promise<Pick<Document, 'version' | 'values'>> {
  const [typed, compiled] = await Promise.all([
    workingCopy(context, kind, incident.id),
    kind.compile(context, incident),
  ]);
  return { version: typed?.version ?? 0, values: { ...typed?.values, ...compiled } };
}

export function editDocument(
  context: Context,
  kind: DocumentKind,
  incidentId: string,
  version: number,
  edit: object,
): Promise<Document> {
  const form = kind.form.ics;
  return changeIncident(context, incidentId, permitFor(kind), async ({ db, journal }) => {
    const copy =
      (await workingCopy(context.within(db), kind, incidentId)) ??
      (await insertRow(db, Document, { incidentId, form, revision: null, version: 0, values: {} }));
    requireVersion(`The ICS ${form}`, copy.version, version);
    const changes = differences(copy.values, edit);
    if (isEmpty(changes)) return copy;
    journal.add('document.edited', { form, changes });
    return updateRow(db, copy, { version: version + 1, values: { ...copy.values, ...changes } });
  });
}

export function signDocument(
  context: Context,
  kind: DocumentKind,
  incidentId: string,
  fingerprint: string,
): Promise<Document> {
  const { ics: form, preparedBy } = kind.form;
  return changeIncident(context, incidentId, permitFor(kind), async (change) => {
    const { db, incident, journal } = change;
    const current = await currentDocument(context.within(db), kind, incident);
    if (fingerprintOf(current.values) !== fingerprint) {
      throw new Refusal('CONFLICT', `The ICS ${form} has changed since you read it. Read it again, then sign that.`);
    }
    const revision = (await db.countBy(Document, { incidentId, form, revision: Not(IsNull()) })) + 1;
    const values = { ...current.values, preparation: sign(change, preparedBy ?? 'INCIDENT_COMMANDER') };
    const signed = await insertRow(db, Document, { incidentId, form, revision, version: current.version, values });
    journal.add('document.signed', { form, documentId: signed.id, revision, digest: fingerprintOf(values) });
    return signed;
  });
}
