import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line } from '../../../core/values/primitives';
import { checked, choice, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';

const teamFormation = choice('TeamFormation', 'What a team may be made of.', {
  STRIKE_TEAM: 'Resources of one kind and type.',
  TASK_FORCE: 'Any mix of resources.',
});

/** Far beyond any span of control. It keeps a team's members a short list. */
export const MOST_MEMBERS = 50;

@Entity({ schema: 'logistics', name: 'team' })
@GraphObject('Team', 'A strike team or a task force: resources that work together under one leader.')
export class Team {
  static readonly noun = 'team';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(line, 'Its name, which no other standing team on the incident has.')
  name!: string;

  @Column('text')
  @Shown(teamFormation, 'What it may be made of.')
  formation!: ValueOf<typeof teamFormation>;

  @Column('text')
  @Shown(line, 'Its leader.')
  leaderName!: string;

  @Column('text', { nullable: true })
  contact!: string | null;

  @Column('timestamptz')
  @Shown(instant, 'When it was formed.')
  formedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was disbanded.')
  disbandedAt!: Date | null;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }
}

const LEADER = {
  leaderName: [line, 'Its leader.'],
  contact: [optional(line), 'How to reach the leader. Only command sees it.'],
} as const;

export const teamLeader = inputShape('TeamLeaderInput', 'Who leads a team.', LEADER);
export type TeamLeader = ValueOf<typeof teamLeader>;

export const teamInput = inputShape('TeamInput', 'A new strike team or task force.', {
  name: [line, 'Its name.'],
  formation: [teamFormation, 'What it may be made of.'],
  ...LEADER,
  deploymentIds: [
    checked(list(id), ({ length }) => (length > 0 && length <= MOST_MEMBERS ? null : `must have 1 to ${MOST_MEMBERS}`)),
    'Its members, on scene or en route.',
  ],
});
export type TeamInput = ValueOf<typeof teamInput>;
