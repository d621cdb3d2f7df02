/** Reading signed versions. Nothing here checks access. */
import { IsNull, Not } from 'typeorm';
import { byId } from '../../core/collections';
import type { Context } from '../../core/context';
import { rowsBy } from '../../core/lookups';
import { oneOf } from '../../core/values/labels';
import type { ValueOf } from '../../core/values/value-type';
import type { Position } from '../../domain/vocabulary/positions';
import { approvalsOf, type AnyForm } from '../form';
import { Approval } from './approval';
import { Document } from './document';
import type { Address, DocumentValues } from './kind';

export const documentState = oneOf('DocumentState', 'Where a version of a form stands.', {
  DRAFT: { en: 'Draft', id: 'Draf' },
  SIGNED: { en: 'Awaiting approval', id: 'Menunggu persetujuan' },
  APPROVED: { en: 'Approved', id: 'Disetujui' },
  SUPERSEDED: { en: 'Superseded', id: 'Telah digantikan' },
});
export type DocumentState = ValueOf<typeof documentState>;

/** SQL for whether the row of `core.document` under this alias has, or once had, every approval. */
export function wasApproved(alias: string): string {
  return `(${alias}.revision IS NOT NULL AND ${alias}.approvals_needed <=
    (SELECT count(DISTINCT field) FROM core.approval WHERE document_id = ${alias}.id))`;
}

/** The same for whether it is signed, lacks an approval, and has not given way to a later revision. */
export function awaitsApproval(alias: string): string {
  return `(${alias}.revision IS NOT NULL AND NOT ${wasApproved(alias)} AND NOT EXISTS (
    SELECT FROM core.document later
    WHERE coalesce(later.period_id, later.incident_id) = coalesce(${alias}.period_id, ${alias}.incident_id)
      AND later.form = ${alias}.form AND later.part_id IS NOT DISTINCT FROM ${alias}.part_id
      AND later.revision > ${alias}.revision))`;
}

/** A signed document, with what has happened to it since. */
export interface Version<F extends AnyForm = AnyForm> {
  readonly document: Document;
  readonly state: DocumentState;
  /** True of a superseded one too, if it was approved in its time. */
  readonly approved: boolean;
  /** With its approvals in their blocks. */
  readonly values: DocumentValues<F>;
  readonly approvals: readonly Approval[];
  /** Whose signatures it waits for. */
  readonly awaiting: Position[];
}

interface Fate {
  readonly id: string;
  readonly approved: boolean;
  readonly superseded: boolean;
}

/** An approved version stands until a later one is approved. One that still waits gives way to any later one. */
async function fatesOf({ db }: Context, ids: string[]): Promise<Map<string, Fate>> {
  return byId(
    await db.query<Fate[]>(
      `SELECT id, approved, EXISTS (
         SELECT FROM core.document later
         WHERE coalesce(later.period_id, later.incident_id) = coalesce(this.period_id, this.incident_id)
           AND later.form = this.form AND later.part_id IS NOT DISTINCT FROM this.part_id
           AND later.revision > this.revision AND (NOT approved OR ${wasApproved('later')})) AS superseded
       FROM core.document this, LATERAL (SELECT ${wasApproved('this')} AS approved) status WHERE id = ANY($1)`,
      [ids],
    ),
  );
}

export async function versionOf<F extends AnyForm>(context: Context, form: F, document: Document): Promise<Version<F>> {
  const fate = await context.batch('Document.fate', document.id, (ids) => fatesOf(context, ids));
  const approvals = await rowsBy(context, Approval, ['documentId', document.id], { order: { sequence: 'ASC' } });
  const blocks = approvalsOf(form).map((block) => ({
    ...block,
    signatures: approvals.filter(({ field }) => field === block.field).map(({ signature }) => signature),
  }));
  const stamps = blocks.map(({ field, several, signatures }) => [field, several ? signatures : signatures[0]]);
  const state = fate?.superseded ? 'SUPERSEDED' : fate?.approved ? 'APPROVED' : 'SIGNED';
  return {
    document,
    state,
    approved: fate?.approved ?? false,
    values: { ...document.values, ...Object.fromEntries(stamps) } as DocumentValues<F>,
    approvals,
    awaiting: state === 'SIGNED' ? blocks.filter((each) => each.signatures.length === 0).map(({ duty }) => duty) : [],
  };
}

type Place = Pick<Address, 'incidentId' | 'periodId'> & Partial<Pick<Address, 'partId'>>;

async function rowsAt(context: Context, form: string, place: Place, signed: boolean): Promise<Document[]> {
  const { incidentId, periodId, partId = null } = place;
  const where = { form, revision: signed ? Not(IsNull()) : IsNull() };
  const options = { where, order: { sequence: 'DESC' } } as const;
  const rows = await (periodId
    ? rowsBy(context, Document, ['periodId', periodId], options)
    : rowsBy(context, Document, ['incidentId', incidentId], options));
  return rows.filter((row) => row.partId === partId);
}

/** The row that holds what has been typed, once anything has. */
export async function typedCopy(context: Context, form: string, place: Place): Promise<Document | undefined> {
  return (await rowsAt(context, form, place, false))[0];
}

export async function lastSigned(context: Context, form: string, place: Place): Promise<Document | undefined> {
  return (await rowsAt(context, form, place, true))[0];
}

/** The version that stands: for one form to draw on another, whichever subgraph owns it. */
export async function standingVersion<F extends AnyForm>(
  context: Context,
  form: F,
  place: Place,
): Promise<Version<F> | undefined> {
  const signed = await rowsAt(context, form.ics, place, true);
  const versions = await Promise.all(signed.map((document) => versionOf(context, form, document)));
  return versions.find(({ state }) => state === 'APPROVED');
}
