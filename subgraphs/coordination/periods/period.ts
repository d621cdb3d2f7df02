import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { GraphEntity, Shown } from '../../../core/graph/decorators';
import { count, id, instant } from '../../../core/values/primitives';
import type { Standing } from '../../../domain/access/standing';

@Entity({ schema: 'coordination', name: 'operational_period' })
@GraphEntity('OperationalPeriod', 'A stretch of the response that has a plan of its own: often 12 or 24 hours.')
export class OperationalPeriod {
  static readonly noun = 'operational period';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  @Shown(id, 'Its incident.')
  incidentId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each incident, in order of time.')
  number!: number;

  @Column('timestamptz', { name: 'starts_at' })
  @Shown(instant, 'Its start.')
  from!: Date;

  @Column('timestamptz', { name: 'ends_at' })
  @Shown(instant, 'Its end.')
  to!: Date;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }
}
