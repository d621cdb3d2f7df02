import { Column, Entity, PrimaryColumn } from 'typeorm';
import { z } from 'zod';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { between, count, countFrom, percent, yesNo } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, scalar, shape, type ValueOf } from '../../../core/values/value-type';
import { incidentFilter, storedFilter, type IncidentFilter } from '../../../domain/access/incident-filter';

export const USUAL_GRACE_MINUTES = 60;
export const USUAL_HOURS_APART = 2;

const firstReport = checked(
  shape('FirstReportThresholds', 'When an incident must send its first report: as soon as any one of these is met.', {
    resourcesCommitted: [
      optional(countFrom(1)),
      'This many resources are on it or on their way. Supplies do not count.',
    ],
    hoursOpen: [optional(between(0, 8760)), 'It began this many hours ago. 0 asks every incident for a report.'],
    anyCasualty: [optional(yesNo), 'Anyone, of the public or a responder, is dead, injured, trapped or missing.'],
  }),
  ({ resourcesCommitted, hoursOpen, anyCasualty }) =>
    resourcesCommitted == null && hoursOpen == null && !anyCasualty
      ? 'must set resourcesCommitted, hoursOpen or anyCasualty'
      : null,
);

const reportingInterval = choice('ReportingInterval', 'How often an incident reports after its first.', {
  DAILY: 'Once a day.',
  EACH_PERIOD: 'At the end of each operational period; and daily while none is planned.',
});

const timeOfDay = scalar(
  'line',
  String,
  z
    .string()
    .trim()
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 06:00 or 18:30'),
);

const nextReports = shape('ReportingSchedule', 'When each report after the first is due.', {
  interval: [reportingInterval, 'How often.'],
  dailyAt: [
    optional(timeOfDay),
    'The time of a daily report, as HH:MM in the incident’s zone. Without it, 24 hours after the last.',
  ],
  leastHoursApart: [
    optional(between(0, 23)),
    `A time that falls this soon after a report is met by that report: ${USUAL_HOURS_APART} by default.`,
  ],
});

const stop = shape('ReportingStop', 'When reports may stop before the final one: while any one of these holds.', {
  resourcesBelow: [optional(countFrom(1)), 'Fewer resources than this are on the incident or on their way.'],
  percentContained: [optional(percent), 'The last report gave it as this far contained, or completed.'],
});

const GRACE = 'How long after it is due a report becomes overdue';
const FILTER = 'Which of the center’s incidents it covers. Without one, all.';

@Entity({ schema: 'planning', name: 'reporting_rule' })
@GraphObject('ReportingRule', 'When a center wants an ICS 209 from the incidents that it follows.')
export class ReportingRule {
  /** The center's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('integer')
  @Shown(count, 'Grows by one with each change.')
  version!: number;

  @Column('boolean')
  @Shown(yesNo, 'False once it has been withdrawn.')
  inForce!: boolean;

  @Column('jsonb')
  @Shown(firstReport, 'When the first report is due.')
  firstReport!: ValueOf<typeof firstReport>;

  @Column('jsonb')
  @Shown(nextReports, 'When later ones are.')
  nextReports!: ValueOf<typeof nextReports>;

  @Column('jsonb', { nullable: true })
  @Shown(optional(stop), 'When they may stop. A final report, or closing the incident, always ends them.')
  stop!: ValueOf<typeof stop> | null;

  @Column('integer')
  @Shown(count, `${GRACE}.`)
  graceMinutes!: number;

  @Column('jsonb', { nullable: true })
  @Shown(optional(storedFilter), FILTER)
  filter!: IncidentFilter | null;
}

export const reportingRuleInput = inputShape(
  'ReportingRuleInput',
  'A center’s whole rule. It replaces the one before.',
  {
    firstReport: [firstReport, 'When the first report is due.'],
    nextReports: [nextReports, 'When later ones are.'],
    stop: [optional(stop), 'When they may stop. Without it, only with the final report.'],
    graceMinutes: [optional(countFrom(0, 1440)), `${GRACE}: ${USUAL_GRACE_MINUTES} by default.`],
    filter: [optional(incidentFilter), FILTER],
  },
);
export type ReportingRuleInput = ValueOf<typeof reportingRuleInput>;
