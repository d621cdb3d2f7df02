import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../core/auth/actor';
import { DAY } from '../../../core/clock';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, countFrom, id, instant, line, text } from '../../../core/values/primitives';
import { checked, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { maySee } from '../access';

/** Each day is an entry in the ledger, so a mistyped year must not become hundreds of them. */
const MOST_DAYS = 31;

@Entity({ schema: 'finance', name: 'time_record' })
@GraphObject('TimeRecord', 'A stretch of a deployment’s time that is to be paid for.')
export class TimeRecord {
  static readonly noun = 'time record';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('uuid')
  @Shown(id, 'The deployment.')
  deploymentId!: string;

  @Column('text')
  @Shown(line, 'The name of its resource.')
  resourceName!: string;

  @Column('timestamptz', { name: 'starts_at' })
  @Shown(instant, 'Its start.')
  from!: Date;

  @Column('timestamptz', { name: 'ends_at' })
  @Shown(instant, 'Its end.')
  to!: Date;

  @Column('integer')
  @Shown(count, 'How many units worked.')
  quantity!: number;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'What the work was.')
  note!: string | null;

  @Column('uuid', { nullable: true })
  rateId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out. Null while it stands.')
  struckReason!: string | null;

  isKnownTo(standing: Standing, actor: Actor): boolean {
    return maySee(standing, actor, this.agencyId);
  }
}

export const timeInput = checked(
  inputShape('TimeRecordInput', 'Time within a deployment’s stay, which overlaps none of its other records.', {
    deploymentId: [id, 'The deployment.'],
    from: [instant, 'Its start, from check-in on.'],
    to: [instant, `Its end: at most ${MOST_DAYS} days later, and never after release or in the future.`],
    quantity: [optional(countFrom(1)), 'How many units worked. Defaults to all of the deployment’s.'],
    note: [optional(text), 'What the work was.'],
  }),
  ({ from, to }) => {
    if (to <= from) return 'must end after it starts';
    return Date.parse(to) - Date.parse(from) > MOST_DAYS * DAY ? `must cover ${MOST_DAYS} days at most` : null;
  },
);
export type TimeInput = ValueOf<typeof timeInput>;
