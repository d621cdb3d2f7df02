import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { point, type Point } from '../../../core/values/measures';
import { count, countFrom, id, line, magnitude, yesNo } from '../../../core/values/primitives';
import { inputShape, omittable, optional, shape, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { KIND_AND_TYPE, resourceCategory, type ResourceCategory } from '../../../domain/vocabulary/resources';

const QUANTITY = 'Like units held as one stock, such as 200 tents.';
const PERSONNEL = 'People with each unit.';
const SHARED = 'Other agencies can find it.';
const REGION = 'The code of the region where it is kept.';
const REFERENCE = 'Its owner’s own code for it, by which an imported list finds it again.';

export const contact = shape('ResourceContact', 'Whom to call about a resource.', {
  name: [optional(line), 'A person or a desk.'],
  phone: [optional(line), 'A telephone number or a radio call sign.'],
});
export type Contact = ValueOf<typeof contact>;

const DETAILS = {
  region: [optional(region), REGION],
  reference: [optional(line), REFERENCE],
  contact: [optional(contact), 'Shown only to its owner, and to the command of an incident that it is committed to.'],
} as const;

@Entity({ schema: 'logistics', name: 'resource' })
@GraphObject(
  'Resource',
  'Something that an agency owns and can send: a vehicle, a crew, a person, a stock of supplies.',
)
export class Resource {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, 'What its owner calls it.')
  name!: string;

  @Column('text')
  @Shown(resourceCategory, 'Its broad class.')
  category!: ResourceCategory;

  @Column('text')
  @Shown(...KIND_AND_TYPE.kind)
  kind!: string;

  /** The kind as searches compare it. */
  @Column('text')
  foldedKind!: string;

  @Column('text', { nullable: true })
  @Shown(...KIND_AND_TYPE.type)
  type!: string | null;

  @Column('integer')
  @Shown(count, QUANTITY)
  quantity!: number;

  @Column('integer')
  committed!: number;

  @Column('integer')
  @Shown(count, PERSONNEL)
  personnel!: number;

  @Column('boolean')
  @Shown(yesNo, SHARED)
  shared!: boolean;

  @Column('jsonb', { nullable: true })
  @Shown(optional(point), 'Where it is kept.')
  point!: Point | null;

  @Column('text', { nullable: true })
  @Shown(optional(region), REGION)
  region?: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), REFERENCE)
  reference?: string | null;

  @Column('jsonb', { nullable: true })
  contact?: Contact | null;

  /** Set for what was hired for an incident, or described at its check-in. It is on no agency's list, and ends with that stay. */
  @Column('uuid', { nullable: true })
  onlyForIncidentId?: string | null;

  /** With this, `agencyId` is the lead agency, which answers for it. */
  @Column('text', { nullable: true })
  @Shown(optional(line), 'Its owner, where that is an organization that is not on the hub.')
  organization?: string | null;

  @Shown(optional(magnitude), 'In a search with `near`, its straight-line distance in kilometres.')
  distanceKm?: number | null;
}

export const resourceInput = inputShape('ResourceInput', 'A resource of the caller’s agency.', {
  name: [line, 'What its owner calls it.'],
  category: [resourceCategory, 'Its broad class.'],
  ...KIND_AND_TYPE,
  quantity: [optional(countFrom(1)), `${QUANTITY} Defaults to 1.`],
  personnel: [optional(count), `${PERSONNEL} Defaults to 1 for OVERHEAD, else 0.`],
  shared: [optional(yesNo), `${SHARED} Off at first.`],
  point: [optional(point), 'Where it is kept.'],
  ...DETAILS,
});
export type ResourceInput = ValueOf<typeof resourceInput>;

export const resourceEdit = inputShape('ResourceEditInput', 'Changes to a resource. A field left out stays as it is.', {
  name: [omittable(line), 'What its owner calls it.'],
  quantity: [omittable(count), 'Never fewer than are committed. 0 takes it out of use.'],
  personnel: [omittable(count), `${PERSONNEL} It applies to later commitments.`],
  shared: [omittable(yesNo), SHARED],
  point: [optional(point), 'Where it is kept; null clears it.'],
  ...DETAILS,
});
export type ResourceEdit = ValueOf<typeof resourceEdit>;
