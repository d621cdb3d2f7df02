import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { count, id, instant, text, yesNo } from '../../../core/values/primitives';
import { checked, editable, inputShape, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import type { Position } from '../../../domain/vocabulary/positions';
import { actionLine, actionStatus, type ActionStatus } from '../../../forms/planning/ics233';

@Entity({ schema: 'planning', name: 'action_item' })
@GraphObject('ActionItem', 'A task for the team that is not one of the incident’s objectives: a line of the ICS 233.')
@ShowsAll(actionLine.fields)
export class ActionItem {
  static readonly noun = 'action item';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  number!: number;

  @Column('integer')
  @Shown(count, 'Counts its changes. A change names the version that it was made on.')
  version!: number;

  @Column('text')
  action!: string;

  @Column('text', { nullable: true })
  position!: Position | null;

  @Column('text', { nullable: true })
  pointOfContact!: string | null;

  @Column('boolean')
  briefed!: boolean;

  @Column('timestamptz')
  startAt!: Date;

  @Column('text')
  status!: ActionStatus;

  @Column('text', { nullable: true })
  note!: string | null;

  @Column('timestamptz', { nullable: true })
  dueAt!: Date | null;

  @Column('timestamptz', { nullable: true })
  doneAt!: Date | null;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }

  /** As the ICS 233 has it. */
  asLine(): ValueOf<typeof actionLine> {
    const { number, action, position, pointOfContact, briefed, status, note } = this;
    const [dueAt, doneAt] = [this.dueAt?.toISOString() ?? null, this.doneAt?.toISOString() ?? null];
    const startAt = this.startAt.toISOString();
    return { number, action, position, pointOfContact, briefed, startAt, status, note, dueAt, doneAt };
  }
}

const { action, position, pointOfContact, dueAt } = actionLine.fields;
const TASK = {
  action,
  position,
  pointOfContact,
  briefed: [omittable(yesNo), 'Whether they have been told of it. False at first, and whenever it goes to another.'],
  startAt: [omittable(instant), 'When it is to start. At first, now.'],
  dueAt,
} as const;

export const actionInput = inputShape('ActionItemInput', 'A task, for a position or a point of contact.', TASK);
export type ActionInput = ValueOf<typeof actionInput>;

export const actionEdit = inputShape(
  'ActionItemEditInput',
  'Changes to a task. A field left out stays as it is; null clears it.',
  editable(TASK),
);
export type ActionEdit = ValueOf<typeof actionEdit>;

export const progressInput = checked(
  inputShape('ActionProgressInput', 'Word on a task.', {
    status: [actionStatus, 'Where it stands now.'],
    note: [optional(text), 'What has been done, or why it is cancelled. It replaces the last word.'],
    doneAt: [optional(instant), 'When it was done. Defaults to now, and is never in the future.'],
  }),
  ({ status, note, doneAt }) => {
    if (doneAt && status !== 'DONE') return 'has a `doneAt`, so its status must be DONE';
    return status === 'CANCELLED' && !note ? 'must have a note that says why it is cancelled' : null;
  },
);
export type ProgressInput = ValueOf<typeof progressInput>;
