import { administers, belongsTo, requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow, updateRow } from '../../../core/db/rows';
import { Refusal } from '../../../core/errors';
import { rowById } from '../../../core/lookups';
import { differences, isEmpty, requireVersion } from '../../../core/transactions/edits';
import { administerAgency } from '../../../domain/changes/agency-change';
import { ReportingRule, USUAL_GRACE_MINUTES, type ReportingRuleInput } from './rule';

interface Addressed {
  readonly agencyId?: string | null;
  readonly version?: number | null;
}

export function setReportingRule(
  context: Context,
  input: ReportingRuleInput,
  { agencyId, version }: Addressed,
): Promise<ReportingRule> {
  const { firstReport, nextReports, stop = null, filter = null } = input;
  const values = { firstReport, nextReports, stop, filter, graceMinutes: input.graceMinutes ?? USUAL_GRACE_MINUTES };
  return administerAgency(context, agencyId, async ({ db, journal }) => {
    const id = journal.subjectId;
    const rule = await db.findOneBy(ReportingRule, { id });
    requireVersion('The reporting rule', rule?.version ?? 0, version);
    if (rule?.inForce && isEmpty(differences(rule, values))) return rule;
    journal.add('reportingRule.set', values);
    const next = { ...values, inForce: true, version: (rule?.version ?? 0) + 1 };
    return rule ? updateRow(db, rule, next) : insertRow(db, ReportingRule, { ...next, id });
  });
}

export function withdrawReportingRule(context: Context, { agencyId, version }: Addressed): Promise<ReportingRule> {
  return administerAgency(context, agencyId, async ({ db, journal }) => {
    const rule = await db.findOneBy(ReportingRule, { id: journal.subjectId });
    if (!rule) throw new Refusal('CONFLICT', 'This agency has never set a reporting rule.');
    requireVersion('The reporting rule', rule.version, version);
    if (!rule.inForce) return rule;
    journal.add('reportingRule.withdrawn', {});
    return updateRow(db, rule, { inForce: false, version: rule.version + 1 });
  });
}

export async function findReportingRule(context: Context, agencyId?: string | null): Promise<ReportingRule | null> {
  const actor = requireMember(context.actor);
  const id = agencyId ?? actor.agencyId;
  return belongsTo(actor, id) || administers(actor, id) ? rowById(context, ReportingRule, id) : null;
}
