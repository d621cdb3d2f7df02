import type { Audience } from '../../../core/auth/audience';
import type { WorkAssignmentInput } from '../operations/work-input';

declare module '../../../core/journal/journal' {
  interface JournalEvents {
    /** The fields that were set, with their new values. */
    'situation.updated': object;
    'figures.reported': { figureReportId: string; region?: string | null } & object;
    'figures.accepted': { figureReportId: string };
    'figures.struck': { figureReportId: string; reason: string };
    'figures.corrected': { figureReportId: string; reason: string; before: object; after: object };
    /** `over` are the figure reports whose count of that figure no longer stands. */
    'figures.chosen': {
      figureReportId: string;
      source: string;
      figure: string;
      total: number;
      over: string[];
      reason: string;
    };
    'figures.placed': { area: string; region: string; inside: boolean; figureReportIds: string[] };
    /** `sha256` is that of the file's bytes, which ties them into the journal's chain. */
    'attachment.added': { attachmentId: string; sha256: string } & object;
    'attachment.approved': { attachmentId: string; approval: object };
    'attachment.struck': { attachmentId: string; reason: string };
    'assessment.reported': { assessmentId: string; number: string; team: string; asOf: Date; findings: object };
    'assessment.accepted': { assessmentId: string };
    'assessment.struck': { assessmentId: string; reason: string };
    'activity.logged': { entryId: string; logId: string; activity: string };
    'activity.struck': { entryId: string; reason: string };
    'meeting.scheduled': { meetingId: string; periodId: string } & object;
    'meeting.revised': { meetingId: string } & object;
    'meeting.cancelled': { meetingId: string; reason: string };
    'actionItem.added': { actionItemId: string; number: number } & object;
    'actionItem.changed': { actionItemId: string } & object;
    'ics209.blocksMoved': { blocks: readonly number[]; audience: Audience };
    'reportingRule.set': object;
    'reportingRule.withdrawn': object;
    'ics209.due': { number: number; centerIds: string[]; overdueAt: string };
    'ics209.overdue': JournalEvents['ics209.due'];
    'ics209.requested': { reportId: string; final: boolean };
    'ics209.drafted': { reportId: string };
    /** `digest` is the SHA-256 of the report's values as sorted JSON, which ties them into the journal's chain. */
    'ics209.approved': { reportId: string; number: number; final: boolean; digest: string };
    /** `by` is the number of the report that corrects it. */
    'ics209.corrected': { reportId: string; number: number; by: number };
    'ics209.relayed': { reportId: string; number: number; final: boolean; digest: string };
    /** The hub that runs a relayed incident no longer lets centers see these blocks of one report. */
    'ics209.takenBack': { reportId: string; blocks: readonly number[] };
    'ics209.imported': { reportId: string; number: number; final: boolean; digest: string };
    /** From the period before, or else from a contingency plan, whose work is then given here. */
    'plan.started': {
      periodId: string;
      fromPeriodId: string | null;
      contingencyPlanId: string | null;
      name: string;
      work: WorkAssignmentInput[];
    };
    'contingencyPlan.added': { contingencyPlanId: string } & object;
    'contingencyPlan.revised': { contingencyPlanId: string } & object;
    'contingencyPlan.withdrawn': { contingencyPlanId: string; reason: string };
  }
}
