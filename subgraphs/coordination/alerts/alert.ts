import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { point } from '../../../core/values/measures';
import { id, instant, line, timeZone, yesNo } from '../../../core/values/primitives';
import { choice, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import { region } from '../../../domain/regions/values';
import { hazard } from '../../../domain/vocabulary/hazards';
import { ALERT_FIELDS, alertSeverity, alertStatus, type AlertContent } from '../../../formats/alerts/record';
import type { Agency } from '../agencies/agency';

@Entity({ schema: 'coordination', name: 'alert' })
export class StoredAlert {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  /** The agency that imported it, and alone sees it. Null where it is for the whole hub. */
  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  /** A digest of its status, sender and identifier: what a later message calls it. */
  @Column('text')
  name!: string;

  @Column('timestamptz')
  sentAt!: Date;

  /** The names of the earlier messages that it replaces, whether or not they have come yet. */
  @Column('text', { array: true })
  supersedes!: string[];

  /** A digest of each account of it that has been taken in. */
  @Column('text', { array: true })
  versions!: string[];

  @Column('jsonb')
  content!: AlertContent;

  @Column('timestamptz')
  receivedAt!: Date;

  /** An agency's own copy of what has since reached the whole hub. */
  @Column('boolean')
  shadowed!: boolean;

  /** The rule of `visible`, for a row that is already at hand. */
  isSeenBy({ id, hub, jurisdiction }: Agency): boolean {
    if (this.agencyId !== null) return this.agencyId === id;
    return !this.content.restricted || hub || jurisdiction.length > 0;
  }
}

/** An incident that was opened from an alert. */
@Entity({ schema: 'coordination', name: 'alert_response' })
export class AlertResponse {
  /** The incident's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  alertId!: string;
}

export const alertState = choice('AlertState', 'Whether an alert still holds.', {
  CURRENT: 'It holds. One that names no end, such as an earthquake, stays so.',
  EXPIRED: 'Its time has passed.',
  SUPERSEDED: 'An update has replaced it.',
  CANCELLED: 'Its sender has withdrawn it; or it is the message that says so.',
});
export type AlertState = ValueOf<typeof alertState>;

@GraphObject('Alert', 'A warning from outside the hub: a CAP message, or an earthquake that BMKG has reported.')
@ShowsAll(ALERT_FIELDS)
export class Alert {
  @Shown(id, 'Its id.')
  id!: string;

  @Shown(instant, 'When it first reached the hub.')
  receivedAt!: Date;

  @Shown(yesNo, 'True if it came by the poller or the hub administrator; false if the reader’s own agency imported it.')
  hubWide!: boolean;

  stored!: StoredAlert;
}

export function present(stored: StoredAlert): Alert {
  const { id, receivedAt, agencyId, content } = stored;
  return { ...content, id, receivedAt, hubWide: agencyId === null, stored };
}

export const alertFilter = inputShape(
  'AlertFilter',
  'Narrows a list or a stream of alerts. All that is given must hold.',
  {
    region: [
      optional(region),
      'Only alerts that may reach this region. Any may whose region could not be told, as may an earthquake of magnitude 6 or more, or one that may cause a tsunami.',
    ],
    hazards: [optional(list(hazard)), 'Only alerts of these hazards.'],
    severities: [optional(list(alertSeverity)), 'Only alerts of these severities. An earthquake’s is UNKNOWN.'],
    statuses: [optional(list(alertStatus)), 'Only alerts of these statuses. ACTUAL leaves out tests and drills.'],
    since: [optional(instant), 'Only alerts that were sent at this time or later.'],
  },
);
export type AlertFilter = ValueOf<typeof alertFilter>;

export const incidentFromAlert = inputShape(
  'IncidentFromAlertInput',
  'What is to differ from the alert. Each field that is left out is taken from it.',
  {
    name: [optional(line), 'Defaults to the alert’s event and area.'],
    number: [optional(line), 'Unique in the hub. One is assigned where none is given.'],
    hazard: [optional(hazard), 'What caused it.'],
    oilSpill: [optional(yesNo), 'Whether it is an oil spill, which only a HAZMAT incident can be.'],
    startedAt: [optional(instant), 'Defaults to the alert’s start, or to now if that is still to come.'],
    timeZone: [optional(timeZone), 'Defaults to the region’s, else the hub’s.'],
    region: [optional(region), 'Given, it replaces all the alert’s regions.'],
    affectedRegions: [optional(list(region)), 'Further regions that it reaches.'],
    point: [optional(point), 'Where it is.'],
    exercise: [optional(yesNo), 'Whether it is a drill. From an alert that is not ACTUAL, it always is.'],
  },
);
export type IncidentFromAlert = ValueOf<typeof incidentFromAlert>;
