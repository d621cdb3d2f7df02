import { Column, Entity, PrimaryColumn } from 'typeorm';
import { keysOf } from '../../../core/collections';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, ShowsAll } from '../../../core/graph/decorators';
import { count, id, yesNo } from '../../../core/values/primitives';
import { CHANNEL_FIELDS, type ChannelInput } from '../../../forms/logistics/ics217a';
import type { RadioMode } from '../../../forms/logistics/radio';

@Entity({ schema: 'logistics', name: 'radio_channel' })
@GraphObject('RadioChannel', 'A channel on an agency’s own list, which the incidents that it takes part in draw on.')
@ShowsAll(CHANNEL_FIELDS)
export class RadioChannel {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('integer')
  @Shown(count, 'Counts its revisions. A revision names the version that it was made on.')
  version!: number;

  @Column('text', { nullable: true })
  section!: string | null;

  @Column('text', { nullable: true })
  number!: string | null;

  @Column('text', { nullable: true })
  configuration!: string | null;

  @Column('text')
  name!: string;

  @Column('text', { nullable: true })
  displayName!: string | null;

  @Column('text', { nullable: true })
  eligibleUsers!: string | null;

  @Column('text', { nullable: true })
  rxFrequency!: string | null;

  @Column('text', { nullable: true })
  rxTone!: string | null;

  @Column('text', { nullable: true })
  txFrequency!: string | null;

  @Column('text', { nullable: true })
  txTone!: string | null;

  @Column('text', { nullable: true })
  mode!: RadioMode | null;

  @Column('text', { nullable: true })
  remarks!: string | null;

  @Column('boolean')
  @Shown(yesNo, 'True once its agency has taken it off the list.')
  retired!: boolean;
}

export type ChannelValues = Pick<RadioChannel, keyof ChannelInput>;

/** Every field that describes a channel and no other, with null for what is not given. */
export function valuesOf(channel: ChannelInput): ChannelValues {
  return Object.fromEntries(keysOf(CHANNEL_FIELDS).map((key) => [key, channel[key] ?? null])) as ChannelValues;
}
