/** Starting a period's plan from another. It fills only what is empty, and never copies a signature. */
import { IsNull } from 'typeorm';
import { belongsTo } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { rowById } from '../../../core/lookups';
import { isEmpty } from '../../../core/transactions/edits';
import { readAs } from '../../../domain/access/standing';
import { changePeriod, type IncidentChange } from '../../../domain/changes/incident-change';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import { periodById, periodsIn } from '../../../domain/contracts/coordination/periods';
import type { WorkAssignmentInput } from '../../../domain/contracts/operations/work-input';
import { requireForm } from '../../../forms/catalogue';
import { PLAN_FORMS } from '../../../forms/planning/iap/contents';
import { iap } from '../../../forms/planning/iap/form';
import { lastingFields, only } from '../../../forms/planning/iap/templates';
import { Document } from '../../../records/documents/document';
import type { Address } from '../../../records/documents/kind';
import { typeInto } from '../../../records/documents/lifecycle';
import { graphNamesOf } from '../../../records/documents/names';
import { typedCopy } from '../../../records/documents/versions';
import { ContingencyPlan, TEMPLATE_FORMS } from '../contingency/contingency-plan';
import { PlanOrigin } from './origin';

interface Source extends Pick<PlanOrigin, 'fromPeriodId' | 'contingencyPlanId' | 'name'> {
  readonly copies: readonly Pick<Document, 'form' | 'partId' | 'partName' | 'values'>[];
  readonly work: WorkAssignmentInput[];
}

async function periodBefore(context: Context, { incidentId, number }: PeriodIdentity): Promise<Source> {
  const before = (await periodsIn(context, incidentId)).find((each) => each.number === number - 1);
  if (!before) {
    throw new Refusal('CONFLICT', 'This is the first period, so none is before it. Name a contingency plan instead.');
  }
  const handedOn = [...PLAN_FORMS, iap].map(({ ics }) => ics);
  const typed = await context.db.find(Document, {
    where: { periodId: before.id, revision: IsNull() },
    order: { sequence: 'ASC' },
  });
  const copies = typed.filter(({ form }) => handedOn.includes(form));
  return { fromPeriodId: before.id, contingencyPlanId: null, name: `Period ${before.number}`, copies, work: [] };
}

/** The lead agency's plans serve whoever plans for it. Any other agency's serve only its own members. */
async function contingencyPlan({ db, actor, incident }: IncidentChange, id: string): Promise<Source> {
  const plan = await db.findOneBy(ContingencyPlan, { id });
  if (!plan || !(belongsTo(actor, plan.agencyId) || plan.agencyId === incident.leadAgencyId)) {
    throw notFound('contingency plan');
  }
  if (plan.withdrawn) throw new Refusal('CONFLICT', `${plan.name} has been withdrawn. Choose another plan.`);
  const copies = TEMPLATE_FORMS.map((form) => ({
    form: form.ics,
    partId: null,
    partName: null,
    values: plan.forms[graphNamesOf(form).byId] ?? {},
  }));
  return { fromPeriodId: null, contingencyPlanId: id, name: plan.name, copies, work: plan.work };
}

/** Returns whether it filled anything in. */
async function fillIn(context: Context, change: IncidentChange, address: Address, values: object): Promise<boolean> {
  const fields = lastingFields(requireForm(address.form));
  const typed = only(fields, (await typedCopy(context, address.form, address))?.values ?? {});
  const edit = Object.fromEntries(Object.entries(only(fields, values)).filter(([name]) => !(name in typed)));
  if (isEmpty(edit)) return false;
  await typeInto(context, change, address, edit);
  return true;
}

export function startPlan(context: Context, periodId: string, contingencyPlanId: string | null): Promise<PlanOrigin> {
  return changePeriod(context, periodId, { by: ['PLANNING_SECTION_CHIEF'] }, async (change) => {
    const { db, incident, journal, now } = change;
    const inner = context.within(db);
    const earlier = await db.findOneBy(PlanOrigin, { id: periodId });
    if (earlier?.contingencyPlanId === contingencyPlanId) return earlier;
    if (earlier) throw new Refusal('CONFLICT', `This plan was already started from ${earlier.name}. Edit its forms.`);

    const period = await periodById(inner, periodId);
    if (!period) throw notFound('operational period');
    const { copies, work, ...origin } = await (contingencyPlanId
      ? contingencyPlan(change, contingencyPlanId)
      : periodBefore(inner, period));
    const filled: string[] = [];
    for (const { form, partId, partName, values } of copies) {
      const address = { incidentId: incident.id, periodId, form, partId, partName };
      if (await fillIn(inner, change, address, values)) filled.push(form);
    }
    journal.add('plan.started', { periodId, ...origin, work });
    return insertRow(db, PlanOrigin, { id: periodId, ...origin, forms: distinct(filled), startedAt: now });
  });
}

export async function originOf(context: Context, periodId: string): Promise<PlanOrigin | null> {
  const period = await periodById(context, periodId);
  return period ? readAs(context, period.incidentId, 'COMMAND', () => rowById(context, PlanOrigin, periodId)) : null;
}
