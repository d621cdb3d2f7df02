/** The life of a form that an incident has one of: edited and compiled while it is worked on, then signed and frozen. */
import { IsNull } from 'typeorm';
import { capacityFor, type Signature } from '../../core/access/chain-of-command';
import type { IncidentIdentity } from '../../core/access/directory';
import type { Permit } from '../../core/access/permit';
import type { Position } from '../../core/access/positions';
import { differences, isEmpty, requireVersion } from '../../core/changes/edits';
import { changeIncident, sign } from '../../core/changes/incident-change';
import type { Context } from '../../core/context';
import { rowsBy } from '../../core/db/lookups';
import { insertRow, updateRow } from '../../core/db/rows';
import { canonicalJson, sha256 } from '../../core/digest';
import { Document } from '../../core/documents/document';
import { Refusal } from '../../core/errors';
import type { Fields, ValuesOf } from '../../core/values/value-type';
import type { Block, Form } from '../form';

declare module '../../core/journal/journal' {
  interface JournalEvents {
    /** With the fields that were set. */
    'document.edited': { form: string; changes: object };
    /** `digest` is the SHA-256 of the document's values as sorted JSON, which ties them into the journal's chain. */
    'document.signed': { form: string; documentId: string; revision: number; digest: string };
  }
}

/** A form that its preparer's signature completes. */
export interface DocumentForm extends Omit<Form, 'fields' | 'authoredFields'> {
  readonly preparedBy: Position;
  readonly approvedBy: null;
  readonly fields: Fields;
  readonly authoredFields: Fields;
}

export type DocumentValues<F extends DocumentForm> = Partial<ValuesOf<F['fields']>>;

export interface DocumentKind<F extends DocumentForm = DocumentForm> {
  readonly form: F;
  /** Other positions that may prepare it. */
  readonly alsoPreparedBy?: readonly Position[];
  /** The blocks that come from registers. It must batch its reads, and give the same values until a register changes. */
  compile?(context: Context, incident: IncidentIdentity, typed: DocumentValues<F>): Promise<DocumentValues<F>>;
}

/** The form as it stands: what has been typed, and what the registers hold now. */
export interface WorkingCopy extends Pick<Document, 'version' | 'values'> {
  /** The revision that signing it would make. */
  readonly nextRevision: number;
  readonly fingerprint: string;
}

export function digestOf(values: object): string {
  return sha256(canonicalJson(values));
}

export function preparersOf({ form, alsoPreparedBy = [] }: DocumentKind): Position[] {
  return [form.preparedBy, ...alsoPreparedBy];
}

function permitFor(kind: DocumentKind): Permit {
  // The last versions are often signed after the response has ended.
  return { by: preparersOf(kind), whenClosed: true };
}

function fieldsOf({ blocks }: DocumentForm): Block['fields'] {
  return blocks.flatMap(({ fields }) => fields);
}

/** The values that a signer reads: those of declared blocks, without what signing adds. */
function contentOf(form: DocumentForm, values: object): object {
  const read = new Set(fieldsOf(form).flatMap(({ name, origin }) => (origin === 'STAMPED' ? [] : name)));
  return Object.fromEntries(Object.entries(values).filter(([name]) => read.has(name)));
}

function stampsOf(form: DocumentForm, signature: Signature): object {
  const stamped = fieldsOf(form).filter(({ origin }) => origin === 'STAMPED');
  return Object.fromEntries(
    stamped.map(({ name, type }) => [name, type.kind === 'instant' ? signature.signedAt : signature]),
  );
}

/** It covers the revision too, so that one reading can be signed only once. */
function fingerprintOf(form: DocumentForm, revision: number, values: object): string {
  return digestOf({ revision, content: contentOf(form, values) });
}

async function typedCopy(context: Context, form: string, incidentId: string): Promise<Document | undefined> {
  const [copy] = await rowsBy(context, Document, ['incidentId', incidentId], { where: { form, revision: IsNull() } });
  return copy;
}

async function lastRevision(context: Context, form: string, incidentId: string): Promise<number> {
  const load = async (ids: string[]): Promise<Map<string, number>> => {
    const rows = await context.db.query<{ id: string; last: number }[]>(
      `SELECT incident_id AS id, max(revision) AS last FROM core.document
       WHERE incident_id = ANY($1) AND form = $2 AND revision IS NOT NULL GROUP BY incident_id`,
      [ids, form],
    );
    return new Map(rows.map(({ id, last }) => [id, last]));
  };
  return (await context.batch(`Document.lastRevision.${form}`, incidentId, load)) ?? 0;
}

export async function workingCopy(
  context: Context,
  kind: DocumentKind,
  incident: IncidentIdentity,
): Promise<WorkingCopy> {
  const { form } = kind;
  const { version = 0, values: typed = {} } = (await typedCopy(context, form.ics, incident.id)) ?? {};
  const nextRevision = (await lastRevision(context, form.ics, incident.id)) + 1;
  const values = contentOf(form, {
    incidentName: incident.name,
    incidentNumber: incident.number,
    ...typed,
    ...(await kind.compile?.(context, incident, typed)),
  });
  return { version, values, nextRevision, fingerprint: fingerprintOf(form, nextRevision, values) };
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
      (await typedCopy(context.within(db), form, incidentId)) ??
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
  const form = kind.form.ics;
  return changeIncident(context, incidentId, permitFor(kind), async (change) => {
    const { db, incident, journal, positions } = change;
    const { nextRevision: revision, version, ...copy } = await workingCopy(context.within(db), kind, incident);
    if (copy.fingerprint !== fingerprint) {
      const last = await db.findOneBy(Document, { incidentId, form, revision: revision - 1 });
      if (last && fingerprintOf(kind.form, revision - 1, last.values) === fingerprint) return last;
      throw new Refusal('CONFLICT', `The ICS ${form} has changed since you read it. Read it again, then sign that.`);
    }
    const signature = sign(change, capacityFor(positions, preparersOf(kind)) ?? kind.form.preparedBy);
    const values = { ...copy.values, ...stampsOf(kind.form, signature) };
    const signed = await insertRow(db, Document, { incidentId, form, revision, version, values });
    journal.add('document.signed', { form, documentId: signed.id, revision, digest: digestOf(values) });
    return signed;
  });
}
