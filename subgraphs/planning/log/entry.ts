import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text } from '../../../core/values/primitives';
import { inputShape, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { position } from '../../../domain/vocabulary/chain-of-command';

const keeper = shape('LogKeeper', 'Whose log it is, as they were at the time.', {
  name: [line, 'Their name.'],
  position: [optional(position), 'Null for someone who held none.'],
  unit: [optional(line), 'Their branch, division or team.'],
  agency: [line, 'Their agency’s name.'],
});
export type Keeper = ValueOf<typeof keeper>;

const ACTIVITY = 'What happened, or was decided, or was passed on.';

@Entity({ schema: 'planning', name: 'log_entry' })
@GraphObject('LogEntry', 'One line of an activity log, the ICS 214.')
export class LogEntry {
  static readonly noun = 'log entry';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  /** The keeper's time in their position; or, where they hold none, the member. */
  @Column('uuid')
  @Shown(id, 'Its log: the `part` of the ICS 214 that it is on.')
  logId!: string;

  @Column('uuid')
  memberId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('jsonb')
  @Shown(keeper, 'Who logged it.')
  keeper!: Keeper;

  @Column('timestamptz')
  @Shown(instant, 'When it happened.')
  at!: Date;

  @Column('text')
  @Shown(text, ACTIVITY)
  activity!: string;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out, if it has been.')
  struckReason!: string | null;

  isKnownTo({ audience }: Standing, actor: Actor): boolean {
    return audience === 'COMMAND' || (audience === 'PARTNER' && belongsTo(actor, this.agencyId));
  }
}

export const logEntryInput = inputShape('LogEntryInput', 'A line for the caller’s own log.', {
  activity: [text, ACTIVITY],
  at: [optional(instant), 'When it happened. Defaults to now, and is never in the future.'],
  position: [optional(position), 'Which of the caller’s positions it is for. Defaults to the first on the chart.'],
  unit: [optional(line), 'Which branch, division or team, where they lead several.'],
});
export type LogEntryInput = ValueOf<typeof logEntryInput>;

export const logFilter = inputShape('LogEntryFilter', 'Which entries are wanted.', {
  logId: [optional(id), 'Only those of this log.'],
  position: [optional(position), 'Only those of this position, whoever held it.'],
});
export type LogFilter = ValueOf<typeof logFilter>;
