import { rowById } from '../../../../core/lookups';
import { ics215a, type AnalysisLine } from '../../../../forms/operations/ics215a';
import { documentResolvers } from '../../../../records/documents/resolver';
import type { Warning } from '../../../../records/warning';
import { Division } from '../../divisions/division';
import { OperationalPeriod } from '../../references';
import { analysisOf } from './hazards';

function gapIn({ area, task, hazard, mitigation }: AnalysisLine): Warning[] {
  if (!hazard) return [{ code: 'WORK_NOT_ANALYZED', block: 6, message: `${area}: "${task}" has no safety analysis.` }];
  return mitigation
    ? []
    : [{ code: 'HAZARD_NOT_MITIGATED', block: 7, message: `${area}: "${hazard}" has no mitigation.` }];
}

export const safetyAnalysis = documentResolvers(OperationalPeriod, {
  form: ics215a,
  async compile(context, { period }) {
    const lines = (await analysisOf(context, period.id)).map(async ({ work, hazards }): Promise<AnalysisLine[]> => {
      const area = (await rowById(context, Division, work.divisionId))?.name ?? work.divisionId;
      const line = { workAssignmentId: work.id, area, task: work.task };
      // Work without an analysis keeps its line, so that whoever signs sees the gap.
      if (hazards.length === 0) return [line];
      return hazards.map(({ hazard, risk, mitigation }) => ({ ...line, hazard, risk, mitigation }));
    });
    return { analysis: (await Promise.all(lines)).flat() };
  },
  warn: (_context, _scope, { analysis }) => analysis?.flatMap(gapIn) ?? [],
});
