import { ActionItem } from './actions/action-item';
import { actionTracker } from './actions/document';
import { ActionItemResolver } from './actions/resolver';
import { RapidAssessment } from './assessments/assessment';
import { IncidentAssessmentsResolver, RapidAssessmentResolver } from './assessments/resolver';
import { briefing } from './briefing/document';
import { activityLogs } from './log/document';
import { LogEntry } from './log/entry';
import { LogEntryResolver, LogResolver } from './log/resolver';
import { meetingSchedule } from './meetings/document';
import { Meeting } from './meetings/meeting';
import { MeetingResolver } from './meetings/resolver';
import { objectivesResolvers } from './objectives/document';
import { organizationResolvers } from './organization/documents';

/** The Planning Section's own forms, and the registers behind them. */
export const registers = {
  entities: [ActionItem, LogEntry, Meeting, RapidAssessment],
  resolvers: [
    ActionItemResolver,
    IncidentAssessmentsResolver,
    LogResolver,
    LogEntryResolver,
    MeetingResolver,
    RapidAssessmentResolver,
    ...actionTracker,
    ...activityLogs,
    ...briefing,
    ...meetingSchedule,
    ...objectivesResolvers,
    ...organizationResolvers,
  ],
} as const;
