import { cursor, id, instant } from '../../../core/values/primitives';
import { choice, innerShape, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import { incidentFilter } from '../../../domain/access/incident-filter';

export const reportState = choice('Ics209State', 'How far an ICS 209 has come.', {
  LIVE: 'Compiled after the latest change. Nobody has read or approved it.',
  DRAFT: 'Frozen, and waiting for approval.',
  APPROVED: 'Numbered and published. It never changes.',
});
export type ReportState = ValueOf<typeof reportState>;

export const reportLogEntry = innerShape(
  'Ics209LogEntry',
  'An approved report’s or a live snapshot’s place in its log.',
  {
    cursor: [cursor, 'Its place.'],
    id: [id, 'The report.'],
    incidentId: [id, 'Its incident.'],
    approvedAt: [optional(instant), 'When it was approved. Null for a snapshot or an imported report.'],
  },
);
export type ReportLogEntry = ValueOf<typeof reportLogEntry>;

/** The arguments of the two subscriptions to reports. */
export const STREAM_ARGUMENTS = {
  filter: [optional(incidentFilter), 'Which incidents. It is applied as each report is sent.'],
  // Blank does not mean none: a reader who has mislaid its cursor would start from now, with a silent gap.
  after: [omittable(cursor), 'The cursor of the last report received.'],
} as const;
