/** The IAP: a document whose signature fixes the approved versions of the period's other forms. */
import type { Context } from '../../../core/context';
import { Refusal } from '../../../core/errors';
import { rowById } from '../../../core/lookups';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { profileOf } from '../../../domain/contracts/coordination/profile';
import { fundsBehind } from '../../../domain/contracts/finance/funds';
import { attachmentsByIds, requireAttachments } from '../../../domain/contracts/planning/attachments';
import { requireForm } from '../../../forms/catalogue';
import { BRIEFING } from '../../../forms/planning/iap/contents';
import { iap, type PlanContent } from '../../../forms/planning/iap/form';
import { simplifyPerimeter } from '../../../forms/planning/ics209/perimeter';
import { titleOf, type DocumentKind, type DocumentValues } from '../../../records/documents/kind';
import { standingVersion, typedCopy } from '../../../records/documents/versions';
import { Situation } from '../situation/situation';
import { attachmentItem, describe, mapItem, paperItem, type ChecklistItem } from './checklist';
import { papersOf } from './paperwork';

type Plan = DocumentValues<typeof iap>;

const filesIn = ({ map, order, attachments }: Plan): string[] => [map ?? [], order ?? [], attachments ?? []].flat();

async function contentsOf(context: Context, period: PeriodIdentity, { omitted }: Plan): Promise<PlanContent[]> {
  const briefing = await standingVersion(context, requireForm(BRIEFING), { ...period, periodId: null });
  const papers = await papersOf(context, period, omitted ?? []);
  return [briefing, ...papers.map(({ standing }) => standing)].flatMap((version) => {
    if (!version) return [];
    const { id: documentId, form, partName: part, revision } = version.document;
    return { form, part, revision: revision ?? 0, documentId };
  });
}

/** What is drawn where no map has been attached. */
async function geometryOf(context: Context, incidentId: string): Promise<Pick<Plan, 'perimeter' | 'point'>> {
  const { perimeter } = (await rowById(context, Situation, incidentId))?.values ?? {};
  return { perimeter: perimeter && simplifyPerimeter(perimeter), point: (await profileOf(context, incidentId)).point };
}

async function checklistFor(context: Context, period: PeriodIdentity, plan: Plan): Promise<ChecklistItem[]> {
  const papers = await papersOf(context, period, plan.omitted ?? []);
  const files = await attachmentsByIds(context, period.incidentId, filesIn(plan));
  const drawable = Boolean(plan.map ?? plan.perimeter ?? plan.point);
  const forms = await Promise.all(papers.map((paper) => paperItem(context, period, paper)));
  return [...forms, mapItem(drawable), ...files.map(attachmentItem)];
}

export async function checklistOf(context: Context, period: PeriodIdentity): Promise<ChecklistItem[]> {
  const typed = await typedCopy(context, iap.ics, { ...period, periodId: period.id });
  return checklistFor(context, period, { ...typed?.values, ...(await geometryOf(context, period.incidentId)) });
}

export const actionPlan: DocumentKind<typeof iap> = {
  form: iap,

  async compile(context, { incident, period }, typed) {
    return {
      periodNumber: period.number,
      decrees: (await profileOf(context, incident.id)).decrees,
      funds: (await fundsBehind(context, incident.id)).map(({ name, ceiling }) => ({ name, ceiling })),
      contents: await contentsOf(context, period, typed),
      ...(await geometryOf(context, incident.id)),
    };
  },

  async checkEdit(context, { incident }, edit) {
    await requireAttachments(context, incident.id, filesIn(edit));
  },

  async warn(context, { period }, plan) {
    const checklist = await checklistFor(context, period, plan);
    const lacking = checklist.filter(({ state }) => state !== 'READY');
    const edited = checklist.filter(({ editedSinceSigning }) => editedSinceSigning);
    return [
      ...lacking.map((item) => ({ code: 'PLAN_INCOMPLETE', message: `${describe(item)}.` })),
      ...edited.map(({ form, part }) => ({
        code: 'EDITED_SINCE_SIGNING',
        message: `The ${titleOf({ form: form ?? '', partName: part?.name ?? null })} has changed since it was signed, and the plan has it as it was then.`,
      })),
    ];
  },

  async checkSigning(context, { period }, plan) {
    const lacking = (await checklistFor(context, period, plan)).filter(({ state }) => state !== 'READY');
    if (lacking.length > 0) {
      throw new Refusal('CONFLICT', `The plan is not complete. ${lacking.map(describe).join('; ')}.`);
    }

    // Between the two signatures a form may have been revised, and the commander must not approve the older one.
    const fixed = new Set(plan.contents?.map(({ documentId }) => documentId));
    const current = await contentsOf(context, period, plan);
    const newer = current.find(({ form, documentId }) => form !== BRIEFING && !fixed.has(documentId));
    if (newer) {
      throw new Refusal(
        'CONFLICT',
        `Revision ${newer.revision} of the ${titleOf({ form: newer.form, partName: newer.part ?? null })} was approved after this plan was signed. Have the plan signed again.`,
      );
    }
    // With nothing newer, only a division that has lost all its work can have dropped out.
    const standing = new Set(current.map(({ documentId }) => documentId));
    const idle = plan.contents?.find(({ part, documentId }) => part && !standing.has(documentId));
    if (idle) {
      throw new Refusal(
        'CONFLICT',
        `${idle.part ?? ''} no longer has the work that this plan gives it. Have the plan signed again.`,
      );
    }
  },
};
