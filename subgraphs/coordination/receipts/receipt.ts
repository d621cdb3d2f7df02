import { Field } from 'type-graphql';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency } from '../agencies/agency';
import { Delivery } from '../deliveries/delivery';

@Entity({ schema: 'coordination', name: 'acknowledgement' })
@GraphObject('Acknowledgement', 'A center’s word that it has a report.')
export class Acknowledgement {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  @Shown(id, 'The report.')
  reportId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, 'The name of the member who gave it.')
  by!: string;

  @Column('timestamptz')
  @Shown(instant, 'When they gave it.')
  acknowledgedAt!: Date;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'What they added, for command.')
  note!: string | null;
}

@GraphObject('Receipt', 'What is known of whether one agency has one report.')
export class Receipt {
  @Field(() => Agency, { description: 'The agency.' })
  agency!: Agency;

  @Field(() => [Delivery], {
    description: 'To its webhooks and mailboxes, oldest first. Streams and downloads leave no record.',
  })
  deliveries!: Delivery[];

  @Field(() => Acknowledgement, { nullable: true, description: 'Null until one of its members acknowledges.' })
  acknowledgement!: Acknowledgement | null;
}
