import { belongsTo, requireMember, requireResponder, requireWriter } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow, type NewRow } from '../../../core/db/rows';
import { notFound, Refusal } from '../../../core/errors';
import { pageOf, type Page, type PageArgs } from '../../../core/graph/paging';
import { requireVersion } from '../../../core/transactions/edits';
import { changeAgency, type AgencyChange } from '../../../domain/changes/agency-change';
import type { Hazard } from '../../../domain/vocabulary/hazards';
import { ContingencyPlan, type ContingencyPlanInput } from './contingency-plan';

type Written = Pick<NewRow<ContingencyPlan>, 'name' | 'hazard' | 'scenario' | 'forms' | 'work'>;

function columnsFor({ name, hazard, scenario, forms, work }: ContingencyPlanInput): Written {
  return { name, hazard, scenario: scenario ?? null, forms: forms ?? {}, work: work ?? [] };
}

export function addContingencyPlan(context: Context, input: ContingencyPlanInput): Promise<ContingencyPlan> {
  const { agencyId } = requireResponder(context.actor);
  return changeAgency(context, agencyId, async ({ db, journal }) => {
    const plan = await insertRow(db, ContingencyPlan, { ...columnsFor(input), agencyId, version: 1, withdrawn: false });
    journal.add('contingencyPlan.added', { contingencyPlanId: plan.id, ...input });
    return plan;
  });
}

function changePlan(
  context: Context,
  id: string,
  work: (plan: ContingencyPlan, change: AgencyChange) => Promise<ContingencyPlan>,
): Promise<ContingencyPlan> {
  return changeAgency(context, requireWriter(context.actor).agencyId, async (change) => {
    const plan = await change.db.findOneBy(ContingencyPlan, { id });
    if (!plan || !belongsTo(context.actor, plan.agencyId)) throw notFound('contingency plan');
    return work(plan, change);
  });
}

export function reviseContingencyPlan(
  context: Context,
  id: string,
  version: number,
  input: ContingencyPlanInput,
): Promise<ContingencyPlan> {
  return changePlan(context, id, (plan, { db, journal }) => {
    if (plan.withdrawn) throw new Refusal('CONFLICT', `${plan.name} has been withdrawn. Add it anew.`);
    requireVersion(plan.name, plan.version, version);
    journal.add('contingencyPlan.revised', { contingencyPlanId: id, ...input });
    return updateRow(db, plan, { ...columnsFor(input), version: version + 1 });
  });
}

export function withdrawContingencyPlan(context: Context, id: string, reason: string): Promise<ContingencyPlan> {
  return changePlan(context, id, async (plan, { db, journal }) => {
    if (plan.withdrawn) return plan;
    journal.add('contingencyPlan.withdrawn', { contingencyPlanId: id, reason });
    return updateRow(db, plan, { withdrawn: true });
  });
}

export function contingencyPlansOf(
  context: Context,
  hazard: Hazard | null,
  args: PageArgs,
): Promise<Page<ContingencyPlan>> {
  const where = {
    sql: `item.agencyId = :agencyId AND NOT item.withdrawn${hazard ? ' AND item.hazard = :hazard' : ''}`,
    values: { agencyId: requireMember(context.actor).agencyId, hazard },
  };
  return pageOf(context, { entity: ContingencyPlan, order: 'sequence', where }, args);
}
