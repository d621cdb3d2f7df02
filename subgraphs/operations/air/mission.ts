import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { fieldsFor } from '../../../core/values/labels';
import { id } from '../../../core/values/primitives';
import { checked, inputShape, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { FLIGHT_COLUMNS, type MissionLine } from '../../../forms/operations/missions';

export type Aircraft = Pick<MissionLine, 'deploymentId' | 'aircraft' | 'category' | 'kind'>;

/** One flight. The graph shows it as a line of the ICS 220, which a signature can freeze. */
@Entity({ schema: 'operations', name: 'mission' })
export class Mission {
  static readonly noun = 'mission';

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

  /** As the roster had it, so that the mission can still be read once the aircraft is released. */
  @Column('jsonb')
  aircraft!: Aircraft;

  @Column('jsonb')
  flight!: Pick<MissionLine, keyof typeof FLIGHT_COLUMNS>;

  @Column('boolean')
  struck!: boolean;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }

  asLine(): MissionLine {
    return { id: this.id, version: this.version, ...this.aircraft, ...this.flight, struck: this.struck };
  }
}

export const missionInput = checked(
  inputShape('MissionInput', 'A mission, whole.', {
    deploymentId: [id, 'A helicopter or an aeroplane that is on the incident or on its way.'],
    ...fieldsFor(FLIGHT_COLUMNS),
  }),
  ({ startsAt, endsAt }) => (startsAt < endsAt ? null : 'must end after it starts'),
);
export type MissionInput = ValueOf<typeof missionInput>;
