import type { Context } from '../../../core/context';
import { rowById } from '../../../core/lookups';
import { label } from '../../../core/values/language';
import { line, text, yesNo } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { officersOf } from '../../../domain/contracts/coordination/organization';
import { periodById, periodsIn } from '../../../domain/contracts/coordination/periods';
import { profileOf } from '../../../domain/contracts/coordination/profile';
import { divisionsAtWork } from '../../../domain/contracts/operations/divisions';
import { requireForm } from '../../../forms/catalogue';
import { debrief } from '../../../forms/operations/debrief';
import { BRIEFING } from '../../../forms/planning/iap/contents';
import { BPBD_STAGES, planningStage, stageOf, STAGES, type Progress } from '../../../forms/planning/iap/stages';
import { reasonsForWrittenPlan, writtenPlanReason } from '../../../forms/planning/iap/written-plan';
import { lastSigned, standingVersion } from '../../../records/documents/versions';
import { entryFor, signedDocument } from '../documents/index-entry';
import { Situation } from '../situation/situation';
import { checklistOf } from './action-plan';
import { checklistItem, type ChecklistItem } from './checklist';
import { isStarted, periodDocumentOf, type PeriodDocument } from './paperwork';

export const planningCycle = shape('PlanningCycle', 'Where a period’s planning stands. It follows from the forms.', {
  stage: [planningStage, 'The first stage that is not done.'],
  icsStage: [label, 'Its ICS name.'],
  bpbdLetter: [line, 'Its letter in BPBD’s regulation, A to H.'],
  bpbdStage: [label, 'Its name there.'],
  writtenPlanCalledFor: [yesNo, 'Whether spoken orders are no longer enough.'],
  reasons: [list(writtenPlanReason), 'Why they are not.'],
  checklist: [list(checklistItem), 'Each part of the plan, in the order that it is bound.'],
  missing: [list(checklistItem), 'Those of them that hold its approval back.'],
  plan: [optional(signedDocument), 'The last signed version of the plan, approved or not.'],
  recommendations: [optional(text), 'What the debrief of the period before said to aim for.'],
});
export type PlanningCycle = ValueOf<typeof planningCycle>;

async function progressOf(
  context: Context,
  period: PeriodIdentity,
  missing: readonly ChecklistItem[],
): Promise<Omit<Progress, 'planCalledFor'>> {
  const paper = (ics: string): Promise<PeriodDocument> => periodDocumentOf(context, period, requireForm(ics));
  const [objectives, strategy, worksheet, plan, review, briefing, divisions] = await Promise.all([
    paper('202'),
    paper('234'),
    paper('215'),
    paper('IAP'),
    paper(debrief.ics),
    lastSigned(context, BRIEFING, { ...period, periodId: null }),
    divisionsAtWork(context, period.id),
  ]);
  const unsigned = missing.filter(({ state }) => state !== 'AWAITING_APPROVAL');
  const now = context.platform.clock();
  return {
    briefed: period.number > 1 || briefing !== undefined || isStarted(objectives),
    objectivesApproved: objectives.standing !== undefined,
    strategyChosen: strategy.latest !== undefined || divisions.length > 0,
    tacticsAgreed:
      worksheet.latest !== undefined || unsigned.filter(({ form }) => form === '204').length < divisions.length,
    formsSigned: unsigned.length === 0,
    formsApproved: missing.length === 0,
    planApproved: plan.standing !== undefined,
    begun: period.from <= now,
    over: period.to <= now,
    debriefed: review.standing !== undefined,
  };
}

async function recommendationsFor(context: Context, { incidentId, number }: PeriodIdentity): Promise<string | null> {
  const before = (await periodsIn(context, incidentId)).find((each) => each.number === number - 1);
  const review = before && (await standingVersion(context, debrief, { incidentId, periodId: before.id }));
  return review?.values.recommendations ?? null;
}

export async function cycleOf(context: Context, periodId: string): Promise<PlanningCycle | null> {
  const period = await periodById(context, periodId);
  if (!period) return null;
  return readAs(context, period.incidentId, 'COMMAND', async ({ incident }) => {
    const reasons = reasonsForWrittenPlan({
      profile: await profileOf(context, incident.id),
      periodNumber: period.number,
      staffed: (await officersOf(context, incident.id)).map(({ position }) => position),
      hazardousMaterials: (await rowById(context, Situation, incident.id))?.values.hazardousMaterials,
    });
    const checklist = await checklistOf(context, period);
    const missing = checklist.filter(({ state }) => state !== 'READY');
    const stage = stageOf({ ...(await progressOf(context, period, missing)), planCalledFor: reasons.length > 0 });
    const { ics, bpbd } = STAGES[stage];
    const plan = await lastSigned(context, 'IAP', { ...period, periodId });
    return {
      stage,
      icsStage: ics,
      bpbdLetter: bpbd,
      bpbdStage: BPBD_STAGES[bpbd],
      writtenPlanCalledFor: reasons.length > 0,
      reasons,
      checklist,
      missing,
      plan: plan && (await entryFor(context, plan)),
      recommendations: await recommendationsFor(context, period),
    };
  });
}
