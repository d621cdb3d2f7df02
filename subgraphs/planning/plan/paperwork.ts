/** How far each of a period's forms has got, whichever section's it is. Nothing here checks access. */
import type { PeriodIdentity } from '../../../core/access/directory';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/db/lookups';
import { Document } from '../../../core/documents/document';
import { divisionsAtWork } from '../../../core/published/divisions';
import { requireForm } from '../../../forms/catalogue';
import type { Part } from '../../../forms/documents/kind';
import { versionOf, type Version } from '../../../forms/documents/versions';
import type { AnyForm } from '../../../forms/form';
import { PLAN_FORMS } from '../../../forms/planning/iap/contents';

/** One document of a period. */
export interface Paper {
  readonly form: AnyForm;
  readonly part: Part | null;
  /** How often it has been edited. */
  readonly edits: number;
  /** Its last signed version, approved or not. */
  readonly latest: Version | undefined;
  /** Its last approved version. */
  readonly standing: Version | undefined;
}

export async function paperOf(
  context: Context,
  period: PeriodIdentity,
  form: AnyForm,
  part: Part | null = null,
): Promise<Paper> {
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

export const isStarted = ({ edits, latest }: Paper): boolean => edits > 0 || latest !== undefined;

/** The documents that a period's plan is to be made of, in order. With no division at work, one blank ICS 204 stands for them. */
export async function papersOf(context: Context, period: PeriodIdentity, omitted: readonly string[]): Promise<Paper[]> {
  const divisions = await divisionsAtWork(context, period.id);
  const wanted = PLAN_FORMS.filter(({ ics, required }) => required ?? !omitted.includes(ics));
  const papers = wanted.map(async ({ ics, required }) => {
    const form = requireForm(ics);
    const parts = form.each && divisions.length > 0 ? divisions : [null];
    const copies = await Promise.all(parts.map((part) => paperOf(context, period, form, part)));
    return copies.filter((paper) => required ?? isStarted(paper));
  });
  return (await Promise.all(papers)).flat();
}
