import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphEntity, Shown } from '../../../core/graph/decorators';
import { point, type Point } from '../../../core/values/measures';
import { currency, id, instant, line, timeZone, yesNo } from '../../../core/values/primitives';
import { inputShape, list, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import { origin, type Origin } from '../../../domain/contracts/coordination/origin';
import { region } from '../../../domain/regions/values';
import { hazard, type Hazard } from '../../../domain/vocabulary/hazards';

const REGION = 'The code of the region where it is: ID.34.04, US.CA. Centers whose jurisdiction covers it follow it.';
const AFFECTED_REGIONS = 'Further regions that it reaches. Their centers follow it too.';
const OIL_SPILL = 'Whether it is an oil spill, which only a HAZMAT incident can be.';
const EXERCISE = 'A drill: marked so on every channel, and left out of totals.';

/** The shown properties are the incident's identity, which every audience sees. */
@Entity({ schema: 'coordination', name: 'incident' })
@GraphEntity('Incident', 'One emergency, or one drill, under one command.')
export class Incident {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('text')
  @Shown(line, 'Unique in the hub. It never changes.')
  number!: string;

  @Column('text')
  @Shown(line, 'What people call it.')
  name!: string;

  @Column('text')
  @Shown(hazard, 'What caused it.')
  hazard!: Hazard;

  /** Not a hazard of its own: an earlier release would refuse to have it relayed. */
  @Column('boolean', { default: false })
  @Shown(yesNo, OIL_SPILL)
  oilSpill!: boolean;

  @Column('timestamptz')
  @Shown(instant, 'When it began.')
  startedAt!: Date;

  @Column('text')
  @Shown(timeZone, 'The IANA zone that its times are shown in.')
  timeZone!: string;

  @Column('text', { nullable: true })
  @Shown(optional(region), REGION)
  region!: string | null;

  @Column('text', { array: true })
  @Shown(list(region), AFFECTED_REGIONS)
  affectedRegions!: string[];

  /** Every code that covers one of its regions, so that matching a jurisdiction is an indexed overlap. */
  @Column('text', { array: true })
  scopes!: string[];

  @Column('boolean')
  @Shown(yesNo, EXERCISE)
  exercise!: boolean;

  @Column('jsonb', { nullable: true })
  point!: Point | null;

  @Column('text')
  @Shown(currency, 'The ISO 4217 code that its money is counted in.')
  currency!: string;

  @Column('uuid')
  leadAgencyId!: string;

  @Column('boolean')
  public!: boolean;

  @Column('boolean')
  liveStatus!: boolean;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was closed. Null while it is open.')
  closedAt!: Date | null;

  @Column('integer')
  reopenings!: number;

  @Column('uuid', { nullable: true })
  duplicateOfId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The publisher of the file that it was imported from: WFIGS or BNPB.')
  source!: string | null;

  @Column('jsonb', { nullable: true })
  @Shown(optional(origin), 'The hub that runs it, if it has been relayed here. Null for this hub’s own.')
  origin!: Origin | null;
}

const PLACE = {
  region: [optional(region), REGION],
  affectedRegions: [optional(list(region)), AFFECTED_REGIONS],
  point: [optional(point), 'Where it is.'],
} as const;

export const incidentInput = inputShape('IncidentInput', 'A new incident.', {
  name: [line, 'What people call it.'],
  number: [optional(line), 'Unique in the hub. One is assigned where none is given.'],
  hazard: [hazard, 'What caused it.'],
  oilSpill: [optional(yesNo), OIL_SPILL],
  startedAt: [instant, 'When it began.'],
  timeZone: [optional(timeZone), 'An IANA zone, or WIB, WITA or WIT. Defaults to the region’s, else the hub’s.'],
  ...PLACE,
  exercise: [optional(yesNo), `${EXERCISE} It never changes.`],
  currency: [optional(currency), 'ISO 4217. Defaults to the hub’s. It never changes.'],
});
export type IncidentInput = ValueOf<typeof incidentInput>;

export const incidentEdit = inputShape(
  'IncidentEditInput',
  'Corrections to an incident. A field left out stays as it is; null clears a region or the point.',
  {
    name: [omittable(line), 'What people call it. Reports already approved keep the name that they had.'],
    hazard: [omittable(hazard), 'What caused it.'],
    oilSpill: [omittable(yesNo), `${OIL_SPILL} Another hazard clears it.`],
    startedAt: [omittable(instant), 'When it began.'],
    timeZone: [omittable(timeZone), 'An IANA zone, or WIB, WITA or WIT.'],
    ...PLACE,
  },
);
export type IncidentEdit = ValueOf<typeof incidentEdit>;
