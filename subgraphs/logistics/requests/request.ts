import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line, text } from '../../../core/values/primitives';
import { list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { position, signature } from '../../../domain/vocabulary/chain-of-command';
import type { Priority } from '../../../domain/vocabulary/resources';
import { requester } from '../../../forms/logistics/ics213rr';
import type { Route, StepSignature } from './approval';
import { REQUEST } from './input';
import type { Item } from './item';
import { requestState, type Awaiting, type RequestState } from './states';

const stepSignature = shape('RequestSignature', 'A signature on one step of a request.', {
  step: [requestState, 'The state that it moved the request on from.'],
  ...signature.fields,
});

@Entity({ schema: 'logistics', name: 'resource_request' })
@GraphObject('ResourceRequest', 'ICS 213RR: a request for resources, on its way through signatures to orders.')
export class ResourceRequest {
  static readonly noun = 'resource request';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  /** Priority in the high digits and sequence in the low ones: one whole number to order and page by. */
  @Column('bigint')
  rank!: string;

  @Column('uuid')
  incidentId!: string;

  /** The period whose shortfalls it was made from. */
  @Column('uuid', { nullable: true })
  periodId!: string | null;

  @Column('text')
  @Shown(line, 'RR-0001, RR-0002 … for each incident, with no gap.')
  number!: string;

  @Column('integer')
  @Shown(count, 'Grows with each edit and each signature.')
  version!: number;

  @Column('text')
  @Shown(requestState, 'Where it stands.')
  state!: RequestState;

  /** The signature that it lacks, even if it has since been denied or filled from the scene. */
  @Column('text', { nullable: true })
  awaiting!: Awaiting | null;

  @Column('text')
  @Shown(...REQUEST.priority)
  priority!: Priority;

  @Column('text')
  @Shown(...REQUEST.deliverTo)
  deliverTo!: string;

  @Column('text', { nullable: true })
  @Shown(...REQUEST.substitutes)
  substitutes!: string | null;

  @Column('text', { nullable: true })
  @Shown(...REQUEST.objective)
  objective!: string | null;

  @Column('text', { nullable: true })
  @Shown(...REQUEST.purpose)
  purpose!: string | null;

  @Column('jsonb')
  items!: Item[];

  /** The requester's. */
  @Column('uuid')
  agencyId!: string;

  @Column('uuid')
  memberId!: string;

  @Column('jsonb')
  @Shown(requester, 'Who raised it.')
  requestedBy!: ValueOf<typeof requester>;

  @Column('timestamptz')
  @Shown(instant, 'When it was raised.')
  requestedAt!: Date;

  @Column('jsonb')
  @Shown(list(stepSignature), 'The signatures that stand, in order. Voided ones are in the incident’s history.')
  signatures!: StepSignature[];

  @Column('text')
  @Shown(position, 'Whose duty it is to order it, by the incident’s thresholds: the Supply Unit or Procurement.')
  orderedBy!: Route['orderedBy'];

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was denied or cancelled.')
  reason!: string | null;

  isKnownTo({ audience }: Standing, actor: Actor): boolean {
    return audience === 'COMMAND' || (audience === 'PARTNER' && belongsTo(actor, this.agencyId));
  }
}
