import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphEntity, Shown } from '../../../core/graph/decorators';
import { id, line, yesNo } from '../../../core/values/primitives';
import { checked, inputShape, list, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';

const JURISDICTION = 'The regions that it is a coordination center for: ID, ID.34, ID.34.04, US.CA.';
const PLANS = 'Whether each period of an incident that it leads calls for a written plan, as BPBD’s do.';

@Entity({ schema: 'coordination', name: 'agency' })
@GraphEntity('Agency', 'An organization on the hub: a government body, a company, a relief group or a center.')
export class Agency {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('text')
  @Shown(line, 'Its short name, unique in the hub.')
  code!: string;

  @Column('text')
  @Shown(line, 'Its full name.')
  name!: string;

  @Column('text', { array: true })
  @Shown(list(region), JURISDICTION)
  jurisdiction!: string[];

  @Column('boolean')
  @Shown(yesNo, PLANS)
  plansByPolicy!: boolean;

  /** The one agency that exists only to hold the hub administrator. */
  @Column('boolean')
  hub!: boolean;
}

export const agencyInput = inputShape('AgencyInput', 'A new agency.', {
  code: [
    checked(line, (code) => (code.length > 64 ? 'must have 64 characters at most' : null)),
    'Its short name, unique in the hub whatever its case. It never changes.',
  ],
  name: [line, 'Its full name.'],
  jurisdiction: [optional(list(region)), JURISDICTION],
  plansByPolicy: [omittable(yesNo), PLANS],
});
export type AgencyInput = ValueOf<typeof agencyInput>;

export const agencyEdit = inputShape('AgencyEditInput', 'Changes to an agency. A field left out stays as it is.', {
  name: [omittable(line), 'Its full name.'],
  jurisdiction: [optional(list(region)), JURISDICTION],
  plansByPolicy: [omittable(yesNo), PLANS],
});
export type AgencyEdit = ValueOf<typeof agencyEdit>;
