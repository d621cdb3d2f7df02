import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { insertRow } from '../../../core/db/rows';
import { pageWithin, type Page, type PageArgs } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { notInFuture } from '../../../core/values/input';
import { ownUnlessCommand, readAs } from '../../../domain/access/standing';
import { changeIncident } from '../../../domain/changes/incident-change';
import { nextInSeries } from '../../../domain/changes/series';
import { capacityFor } from '../../../domain/vocabulary/chain-of-command';
import { countsIn } from '../../../forms/planning/findings';
import { fileFigures } from '../figures/figures';
import { acceptAssessment, SITUATION_UNIT } from '../figures/vetting';
import { RapidAssessment, type AssessmentInput } from './assessment';

export function reportAssessment(
  context: Context,
  incidentId: string,
  { team, asOf: given, ...findings }: AssessmentInput,
): Promise<RapidAssessment> {
  return changeIncident(context, incidentId, { by: 'participants' }, async (change) => {
    const { agencyId, name: reportedBy } = requireMember(change.actor);
    const asOf = notInFuture('input.asOf', given, change.now);
    const reported = { number: await nextInSeries(change, 'TRC'), team, asOf, findings };
    const assessment = await insertRow(change.db, RapidAssessment, {
      ...reported,
      incidentId,
      agencyId,
      reportedBy,
      acceptance: null,
      struckReason: null,
    });
    const { id } = assessment;
    change.journal.add('assessment.reported', { assessmentId: id, ...reported }, asOf);

    const counts = countsIn(findings);
    if (counts)
      await fileFigures(change, { ...counts, source: team, area: findings.area, asOf: asOf.toISOString() }, id);
    return capacityFor(change.positions, SITUATION_UNIT.by)
      ? acceptAssessment(context, change, assessment)
      : assessment;
  });
}

export async function findAssessment(context: Context, id: string): Promise<RapidAssessment | null> {
  const assessment = await rowById(context, RapidAssessment, id);
  if (!assessment) return null;
  return readAs(context, assessment.incidentId, 'PARTNER', (reader) =>
    assessment.isKnownTo(reader, context.actor) ? assessment : null,
  );
}

export function assessmentsOf(
  context: Context,
  incidentId: string,
  page: PageArgs,
): Promise<Page<RapidAssessment> | null> {
  return readAs(context, incidentId, 'PARTNER', (reader) => {
    const where = ownUnlessCommand(context.actor, reader);
    const listing = { entity: RapidAssessment, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['incidentId', incidentId], page);
  });
}
