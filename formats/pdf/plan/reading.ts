/** A period's plan with all its forms, read from the graph as the caller. */
import { distinct } from '../../../core/collections';
import type { Label } from '../../../core/language';
import { requireForm } from '../../../forms/catalogue';
import { BRIEFING, PLAN_FORMS } from '../../../forms/planning/iap/contents';
import { iap } from '../../../forms/planning/iap/form';
import type { DocumentValues } from '../../../records/documents/kind';
import type { AnyForm } from '../../../records/form';
import type { PrintedSheet } from '../job';
import { readById, signedSheet, workingSheets, type Reader, type WholeDocument } from '../reading';

/** A part of a draft plan that is not ready. */
export interface MissingPart {
  readonly title: Label;
  readonly form: string | null;
  readonly part: { readonly name: string } | null;
  readonly state: string;
  readonly waitsOn: readonly string[];
}

export interface PrintedPlan {
  /** The plan's own blocks. */
  readonly sheet: PrintedSheet;
  readonly values: DocumentValues<typeof iap>;
  readonly forms: readonly PrintedSheet[];
  /** The numbers of its forms that this reader may not see. */
  readonly withheld: readonly string[];
  readonly missing: readonly MissingPart[];
}

export function valuesOf<F extends AnyForm>({ forms }: PrintedPlan, form: F): DocumentValues<F> | undefined {
  return forms.find(({ ics }) => ics === form.ics)?.values as DocumentValues<F> | undefined;
}

/** A signed plan, with the very versions that it fixed. */
export async function signedPlan(reader: Reader, id: string): Promise<PrintedPlan | null> {
  const sheet = await signedSheet(reader, id);
  if (sheet?.ics !== iap.ics) return null;
  const values: PrintedPlan['values'] = sheet.values;
  const forms: PrintedSheet[] = [];
  const withheld: string[] = [];
  for (const { form, documentId } of values.contents ?? []) {
    const fixed = await signedSheet(reader, documentId);
    // A form may since have been revised for the next plan. In this one it stands for as long as the plan does.
    if (fixed) forms.push({ ...fixed, state: sheet.state });
    else withheld.push(form);
  }
  return { sheet, values, forms, withheld: distinct(withheld), missing: [] };
}

interface Item extends MissingPart {
  readonly part: { readonly id: string; readonly name: string } | null;
  readonly documentId: string | null;
}

/** Formulir 8 draws on these, and each is compiled from the registers, so a draft has them before anyone starts them. */
const COMPILED = ['207', '215'];

/** A form as it stands: its signed version while that is current, and else its working copy. */
async function currentSheets(reader: Reader, form: AnyForm, ownerId: string, items: Item[]): Promise<PrintedSheet[]> {
  const sheets: PrintedSheet[] = [];
  for (const working of (await workingSheets(reader, form, ownerId)) ?? []) {
    const { part, unsignedChanges } = working.values as WholeDocument;
    const item = items.find((each) => each.form === form.ics && each.part?.id === part?.id);
    if (form.each && !item) continue;
    sheets.push((!unsignedChanges && item?.documentId && (await signedSheet(reader, item.documentId))) || working);
  }
  return sheets;
}

async function draftPlan(reader: Reader, periodId: string, sheet: PrintedSheet): Promise<PrintedPlan> {
  const selection = 'cycle { checklist { title { en id } form part { id name } documentId state waitsOn } }';
  const period = await readById<{ cycle: { checklist: Item[] } | null }>(
    reader,
    'operationalPeriod',
    periodId,
    selection,
  );
  const items = period?.cycle?.checklist ?? [];
  const forms = await currentSheets(reader, requireForm(BRIEFING), sheet.incident.id, items);
  for (const { ics } of PLAN_FORMS) {
    if (!COMPILED.includes(ics) && !items.some(({ form }) => form === ics)) continue;
    forms.push(...(await currentSheets(reader, requireForm(ics), periodId, items)));
  }
  return { sheet, values: sheet.values, forms, withheld: [], missing: items.filter(({ state }) => state !== 'READY') };
}

/** The plan that is in force. Before there is one, or with `draft`, command gets the plan as it stands. */
export async function readPlan(reader: Reader, periodId: string, draft: boolean): Promise<PrintedPlan | null> {
  type Signed = { signedIaps: { nodes: { id: string; state: string }[] } | null };
  const period = await readById<Signed>(reader, 'operationalPeriod', periodId, 'signedIaps { nodes { id state } }');
  const versions = period?.signedIaps?.nodes ?? [];
  const inForce = versions.find(({ state }) => state === 'APPROVED');
  if (inForce && !draft) return signedPlan(reader, inForce.id);
  const [working] = (period && (await workingSheets(reader, iap, periodId))) ?? [];
  if (!working) return null;
  return versions[0] && !working.values.unsignedChanges
    ? signedPlan(reader, versions[0].id)
    : draftPlan(reader, periodId, working);
}
