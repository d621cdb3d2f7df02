import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { fieldsFor } from '../../../core/values/labels';
import { count, id, text } from '../../../core/values/primitives';
import { editable, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { MEETING_COLUMNS, type MeetingKind } from '../../../forms/planning/ics230';

const MEETING = fieldsFor(MEETING_COLUMNS);

@Entity({ schema: 'planning', name: 'meeting' })
@GraphObject('Meeting', 'A meeting on a period’s schedule. One that plans a period is held before that period starts.')
@ShowsAll(MEETING)
export class Meeting {
  static readonly noun = 'meeting';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  periodId!: string;

  @Column('integer')
  @Shown(count, 'Counts its revisions. A revision names the version that it was made on.')
  version!: number;

  @Column('timestamptz')
  at!: Date;

  @Column('text')
  name!: string;

  @Column('text', { nullable: true })
  kind!: MeetingKind | null;

  @Column('text', { nullable: true })
  purpose!: string | null;

  @Column('text', { nullable: true })
  attendees!: string | null;

  @Column('text', { nullable: true })
  location!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was cancelled, if it has been.')
  cancelledReason!: string | null;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }

  /** As it is typed, and as the ICS 230 has it. */
  asLine(): MeetingInput {
    const { at, name, kind, purpose, attendees, location } = this;
    return { at: at.toISOString(), name, kind, purpose, attendees, location };
  }
}

export const meetingInput = inputShape('MeetingInput', 'A meeting.', MEETING);
export type MeetingInput = ValueOf<typeof meetingInput>;

export const meetingEdit = inputShape(
  'MeetingEditInput',
  'Changes to a meeting. A field left out stays as it is; null clears it.',
  editable(MEETING),
);
export type MeetingEdit = ValueOf<typeof meetingEdit>;
