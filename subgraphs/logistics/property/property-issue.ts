import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { fieldsFor } from '../../../core/values/labels';
import { id, instant } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { PROPERTY_COLUMNS, type PropertyState } from '../../../forms/logistics/ics219-9';

@Entity({ schema: 'logistics', name: 'property_issue' })
@GraphObject('PropertyIssue', 'One piece of accountable property in one holder’s hands, from issue to return.')
@ShowsAll(fieldsFor(PROPERTY_COLUMNS))
export class PropertyIssue {
  static readonly noun = 'issue of property';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  deploymentId!: string;

  @Column('text')
  tag!: string;

  @Column('text')
  description!: string;

  @Column('text')
  state!: PropertyState;

  @Column('timestamptz')
  issuedAt!: Date;

  @Column('timestamptz', { nullable: true })
  settledAt!: Date | null;

  @Column('text', { nullable: true })
  note!: string | null;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }
}

export const propertyInput = inputShape('PropertyInput', 'A piece of property that must come back.', {
  tag: fieldsFor(PROPERTY_COLUMNS).tag,
  description: fieldsFor(PROPERTY_COLUMNS).description,
  at: [optional(instant), 'When it was handed out: not before its holder checked in. Defaults to now.'],
});
export type PropertyInput = ValueOf<typeof propertyInput>;
