import { IsNull } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { groupBy } from '../../../core/collections';
import type { Context } from '../../../core/context';
import { rowsBy } from '../../../core/lookups';
import type { PeriodIdentity } from '../../../domain/contracts/coordination/directory';
import type { AttachmentPurpose } from '../../../domain/vocabulary/attachments';
import { boxesFor, ics202, unboxedAmong } from '../../../forms/planning/ics202';
import { documentResolvers } from '../../../records/documents/resolver';
import { Attachment } from '../attachments/attachment';
import { OperationalPeriod } from '../references';

interface Started {
  readonly incidentId: string;
  readonly periodId: string | null;
  readonly form: string;
}

/** The forms, of the period or of its whole incident, that someone has typed into or signed. */
async function startedForms(context: Context, { id, incidentId }: PeriodIdentity): Promise<string[]> {
  const load = async (ids: string[]): Promise<Map<string, Started[]>> => {
    const rows = await context.db.query<Started[]>(
      `SELECT DISTINCT incident_id AS "incidentId", period_id AS "periodId", form
       FROM core.document WHERE incident_id = ANY($1) AND (revision IS NOT NULL OR version > 0)`,
      [ids],
    );
    return groupBy(rows, (started) => started.incidentId);
  };
  const started = (await context.batch('startedForms', incidentId, load)) ?? [];
  return started.filter(({ periodId }) => periodId === null || periodId === id).map(({ form }) => form);
}

export const objectivesResolvers = documentResolvers(OperationalPeriod, {
  form: ics202,
  async compile(context, { period }, { weatherForecast }) {
    const forms = await startedForms(context, period);
    const files = await rowsBy(context, Attachment, ['incidentId', period.incidentId], {
      where: { struckReason: IsNull() },
      order: { sequence: 'ASC' },
    });
    const shared = (...purposes: AttachmentPurpose[]): Attachment[] =>
      files.filter(({ purpose, audience }) => purposes.includes(purpose) && admits(audience, 'PARTNER'));
    const attachments = boxesFor(forms);
    if (shared('MAP').length > 0) attachments.push('MAP');
    if (weatherForecast || shared('WEATHER').length > 0) attachments.push('WEATHER');
    // Partners read the approved form, so it names no file that they may not know of.
    const titles = shared('SITE_SAFETY_PLAN', 'TRAFFIC_PLAN').flatMap(({ approval, title }) => (approval ? title : []));
    return { attachments, otherAttachments: [...unboxedAmong(forms), ...titles] };
  },
  warn(_context, _scope, { siteSafetyPlanRequired, siteSafetyPlanLocation }) {
    if (!siteSafetyPlanRequired || siteSafetyPlanLocation) return [];
    const message = 'A site safety plan is required. Say where the approved one is kept.';
    return [{ code: 'SITE_SAFETY_PLAN_NOT_LOCATED', block: 5, message }];
  },
});
