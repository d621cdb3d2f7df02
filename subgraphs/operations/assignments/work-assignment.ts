import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Instant } from '../../../core/clock';
import { SequenceColumn } from '../../../core/db/columns';
import type { Standing } from '../../../domain/access/standing';
import type { ResourceBalance } from '../../../domain/contracts/operations/shortfall';
import type { Assignee } from '../../../domain/contracts/operations/work-input';
import type { RequirementInput } from '../../../domain/vocabulary/requirements';

/** Finds the work that has not been struck, in the order that it was planned. */
export const ON_WORKSHEET = { where: { struck: false }, order: { sequence: 'ASC' } } as const;

export interface Debrief {
  readonly percentDone: number;
  readonly note: string | null;
  readonly reportedBy: string;
  readonly reportedAt: Instant;
}

/** One piece of work in one period. The graph shows it as a row of the ICS 215, which a signature can freeze. */
@Entity({ schema: 'operations', name: 'work_assignment' })
export class WorkAssignment {
  static readonly noun = 'work assignment';

  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  periodId!: string;

  @Column('integer')
  version!: number;

  @Column('uuid')
  divisionId!: string;

  @Column('text')
  task!: string;

  @Column('text', { nullable: true })
  specialInstructions!: string | null;

  @Column('integer', { nullable: true })
  objectiveNumber!: number | null;

  @Column('jsonb')
  overhead!: string[];

  @Column('text', { nullable: true })
  specialEquipment!: string | null;

  @Column('text', { nullable: true })
  reportingLocation!: string | null;

  /** Null follows the period's start, wherever that is moved. */
  @Column('timestamptz', { nullable: true })
  arriveBy!: Date | null;

  @Column('jsonb')
  lines!: RequirementInput[];

  @Column('jsonb')
  assignees!: Assignee[];

  /** What Logistics was last told that it lacks. */
  @Column('jsonb')
  tallies!: ResourceBalance[];

  @Column('jsonb', { nullable: true })
  debrief!: Debrief | null;

  /** The work of an earlier period that it continues. */
  @Column('uuid', { nullable: true })
  carriedFromId!: string | null;

  @Column('boolean')
  struck!: boolean;

  isDone(): boolean {
    return this.debrief?.percentDone === 100;
  }

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}
