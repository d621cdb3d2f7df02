import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant } from '../../../core/values/primitives';
import { choice, optional, type ValueOf } from '../../../core/values/value-type';

const deadlineState = choice('ReportDeadlineState', 'Where an incident stands with a center’s next report.', {
  NOT_REQUIRED: 'No threshold has been met, or reports may stop.',
  UPCOMING: 'It will be due at `dueAt`.',
  DUE: 'It is due. A draft is waiting, and the team has been told.',
  OVERDUE: 'The center’s grace has passed with no report approved.',
});
export type DeadlineState = ValueOf<typeof deadlineState>;

const deadlineReason = choice('ReportDeadlineReason', 'Which part of a center’s rule asks for a report.', {
  CASUALTY: 'The first report, for a casualty.',
  RESOURCES_COMMITTED: 'The first report, for the resources committed.',
  HOURS_OPEN: 'The first report, for the time that the incident has been open.',
  DAILY: 'The daily report.',
  END_OF_PERIOD: 'The report at the end of an operational period.',
});
export type DeadlineReason = ValueOf<typeof deadlineReason>;

/** The schedule itself. It is in the database and moved under the incident's lock, so no restart or replica repeats a step. */
@Entity({ schema: 'planning', name: 'report_deadline' })
@GraphObject('ReportDeadline', 'When one center wants one incident’s next ICS 209.')
export class ReportDeadline {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id, which stays the same from one report to the next.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('integer')
  @Shown(count, 'The number that the report will have.')
  reportNumber!: number;

  @Column('text')
  @Shown(deadlineState, 'Where it stands.')
  state!: DeadlineState;

  @Column('text', { nullable: true })
  @Shown(optional(deadlineReason), 'Why it is wanted. Null where it is not required.')
  reason!: DeadlineReason | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it is due.')
  dueAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it is overdue.')
  overdueAt!: Date | null;

  /** The version of the rule that it was worked out from. Null while the center does not watch the incident. */
  @Column('integer', { nullable: true })
  ruleVersion!: number | null;

  /** The revision of the live snapshot that it was worked out from. */
  @Column('integer')
  revision!: number;
}
