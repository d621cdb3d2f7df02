import { Column, Entity, IsNull, PrimaryColumn, type EntityManager } from 'typeorm';
import { fieldsFor } from '../../../core/values/labels';
import { text } from '../../../core/values/primitives';
import { checked, inputShape, list, omittable, optional, type ValueOf } from '../../../core/values/value-type';
import type { Signature } from '../../../domain/vocabulary/chain-of-command';
import {
  checkOutUnit,
  REASSIGNMENT,
  travel,
  type CheckOutUnit,
  type Reassignment,
  type SignOff,
  type Travel,
} from '../../../forms/logistics/ics221';

/** One deployment's ICS 221. It has at most one that is not cancelled. */
@Entity({ schema: 'logistics', name: 'check_out' })
export class CheckOut {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  deploymentId!: string;

  @Column('integer')
  version!: number;

  @Column('jsonb')
  signOffs!: SignOff[];

  @Column('text', { nullable: true })
  remarks!: string | null;

  @Column('jsonb', { nullable: true })
  travel!: Travel | null;

  @Column('jsonb', { nullable: true })
  reassignment!: Reassignment | null;

  /** The deployment that its release began on the next incident. */
  @Column('uuid', { nullable: true })
  nextDeploymentId!: string | null;

  @Column('jsonb')
  preparation!: Signature;

  @Column('timestamptz', { nullable: true })
  cancelledAt!: Date | null;

  waitingFor(): CheckOutUnit[] {
    return this.signOffs.filter(({ signature }) => !signature).map(({ unit }) => unit);
  }
}

export function checkOutOf(db: EntityManager, deploymentId: string): Promise<CheckOut | null> {
  return db.findOneBy(CheckOut, { deploymentId, cancelledAt: IsNull() });
}

const reassignmentInput = checked(
  inputShape(
    'ReassignmentInput',
    'An incident on this hub by its id, or one elsewhere by its name.',
    fieldsFor(REASSIGNMENT),
  ),
  ({ incidentId, incidentName }) =>
    (incidentId ?? incidentName) ? null : 'must have an incidentId or an incidentName',
);

export const checkOutInput = inputShape(
  'CheckOutInput',
  'What is typed on an ICS 221. A field left out stays as it is; null clears it.',
  {
    units: [
      omittable(checked(list(checkOutUnit), ({ length }) => (length > 0 ? null : 'must have at least one'))),
      'Block 6: all the units that must sign. At first, Supply, Time and Demobilization.',
    ],
    remarks: [optional(text), 'Block 7.'],
    travel: [optional(travel), 'Block 8, whole.'],
    reassignment: [optional(reassignmentInput), 'Block 9, whole.'],
  },
);
export type CheckOutInput = ValueOf<typeof checkOutInput>;
