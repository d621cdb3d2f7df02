import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import type { Deployment } from '../deployments/deployment';

@Entity({ schema: 'logistics', name: 'fill' })
@GraphObject('Fill', 'Units of one resource that were found for a request: sent on an order, or already on scene.')
export class Fill {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  requestId!: string;

  @Column('integer')
  @Shown(count, 'The number of the request’s item that it is for.')
  item!: number;

  @Column('uuid', { nullable: true })
  orderId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), 'The order’s line, such as A-1. Null for what was on scene.')
  line!: string | null;

  @Column('uuid')
  deploymentId!: string;

  @Column('uuid')
  resourceId!: string;

  /** The agency that answered the order. On an order, null means that a supplier did. */
  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  @Column('integer')
  @Shown(count, 'How many units.')
  quantity!: number;

  /** Its units can fill no other request, until they are next reported available. */
  @Column('boolean')
  spokenFor!: boolean;

  @Column('timestamptz')
  @Shown(instant, 'When it was found.')
  filledAt!: Date;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'Its estimated departure.')
  etd!: Date | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'Its estimated arrival.')
  eta!: Date | null;
}

export type TracedFill = Fill & { readonly deployment: Deployment };

/** A fill counts unless its deployment ended before it arrived. */
export function stands({ status, checkedInAt }: Deployment): boolean {
  return status !== 'RELEASED' || checkedInAt !== null;
}

/** Resources are locked in the order of their ids, so that two changes that want the same ones cannot deadlock. */
export function inLockOrder<T extends { readonly resourceId: string }>(fills: readonly T[]): T[] {
  return fills.toSorted(
    (one, other) => Number(one.resourceId > other.resourceId) - Number(one.resourceId < other.resourceId),
  );
}
