/** How far each of a period's forms has got, whichever section's it is. Nothing here checks access. */
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { divisionsAtWork } from '../../../domain/contracts/operations/divisions';
import { requireForm } from '../../../forms/catalogue';
import { PLAN_FORMS } from '../../../forms/planning/iap/contents';
import { Document } from '../../../records/documents/document';
import type { Part } from '../../../records/documents/kind';
import { versionOf, type Version } from '../../../records/documents/versions';
import type { AnyForm } from '../../../records/form';

/** One document of a period. */
export interface PeriodDocument {
  readonly form: AnyForm;
  readonly part: Part | null;
  /** How often it has been edited. */
  readonly edits: number;
  /** Its last signed version, approved or not. */
  readonly latest: Version | undefined;
  /** Its last approved version. */
  readonly standing: Version | undefined;
}

export async function periodDocumentOf(
  context: Context,
  period: PeriodIdentity,
  form: AnyForm,
  part: Part | null = null,
): Promise<PeriodDocument> {
  const all = await rowsBy(context, Document, ['periodId', period.id], { order: { sequence: 'DESC' } });
  const rows = all.filter((row) => row.form === form.ics && row.partId === (part?.id ?? null));
  const signed = rows.filter(({ revision }) => revision !== null);
  const versions = await Promise.all(signed.map((document) => versionOf(context, form, document)));
  return {
    form,
    part,
    edits: rows.find(({ revision }) => revision === null)?.version ?? 0,
    latest: versions[0],
    standing: versions.find(({ state }) => state === 'APPROVED'),
  };
}

export const isStarted = ({ edits, latest }: PeriodDocument): boolean => edits > 0 || latest !== undefined;

/** The documents that a period's plan is to be made of, in order. With no division at work, one blank ICS 204 stands for them. */
export async function papersOf(
  context: Context,
  period: PeriodIdentity,
  omitted: readonly string[],
): Promise<PeriodDocument[]> {
  const divisions = await divisionsAtWork(context, period.id);
  const wanted = PLAN_FORMS.filter(({ ics, required }) => required ?? !omitted.includes(ics));
  const papers = wanted.map(async ({ ics, required }) => {
    const form = requireForm(ics);
    const parts = form.each && divisions.length > 0 ? divisions : [null];
    const copies = await Promise.all(parts.map((part) => periodDocumentOf(context, period, form, part)));
    return copies.filter((paper) => required ?? isStarted(paper));
  });
  return (await Promise.all(papers)).flat();
}
