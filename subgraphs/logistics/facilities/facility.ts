import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { fieldsFor } from '../../../core/values/labels';
import type { Point } from '../../../core/values/measures';
import { count, id, instant } from '../../../core/values/primitives';
import { checked, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import {
  FACILITY_COLUMNS,
  facilityNeed,
  facilityNeedInput,
  type FacilityKind,
  type FacilityNeed,
} from '../../../forms/logistics/ics235';

const MOST_NEEDS = 100;

@Entity({ schema: 'logistics', name: 'facility' })
@GraphObject('Facility', 'A place that the incident runs, with what it calls for.')
@ShowsAll(fieldsFor(FACILITY_COLUMNS))
export class Facility {
  static readonly noun = 'facility';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, 'Counts its revisions. A revision names the version that it was made on.')
  version!: number;

  @Column('text')
  name!: string;

  @Column('text')
  kind!: FacilityKind;

  @Column('text', { nullable: true })
  address!: string | null;

  @Column('jsonb', { nullable: true })
  point!: Point | null;

  @Column('integer', { nullable: true })
  people!: number | null;

  @Column('double precision', { nullable: true })
  squareMetres!: number | null;

  @Column('jsonb')
  @Shown(list(facilityNeed), 'What it calls for.')
  needs!: FacilityNeed[];

  @Column('timestamptz')
  @Shown(instant, 'When it was opened.')
  openedAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was closed.')
  closedAt!: Date | null;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }
}

export const facilityInput = inputShape('FacilityInput', 'A facility, whole.', {
  ...fieldsFor(FACILITY_COLUMNS),
  needs: [
    optional(
      checked(list(facilityNeedInput), ({ length }) =>
        length > MOST_NEEDS ? `must have ${MOST_NEEDS} lines at most` : null,
      ),
    ),
    'What it calls for.',
  ],
});
export type FacilityInput = ValueOf<typeof facilityInput>;
