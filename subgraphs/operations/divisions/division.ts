import { Column, Entity, PrimaryColumn } from 'typeorm';
import { admits } from '../../../core/auth/audience';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { folded } from '../../../core/text';
import { count, id, line, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import type { Officer } from '../../../domain/contracts/coordination/organization';
import type { Position } from '../../../domain/vocabulary/positions';
import { divisionKind, type DivisionKind } from '../../../forms/operations/divisions';

const NAME = 'Its name. Work assignments and the `unit` of a position refer to it by this, in any letter case.';
const LOCATION = 'Where it is, or the ground that it covers.';

const LED_BY: Readonly<Record<DivisionKind, Position>> = {
  BRANCH: 'BRANCH_DIRECTOR',
  DIVISION: 'DIVISION_SUPERVISOR',
  GROUP: 'DIVISION_SUPERVISOR',
  STAGING_AREA: 'STAGING_AREA_MANAGER',
};

@Entity({ schema: 'operations', name: 'division' })
@GraphObject('Division', 'A part of the Operations Section: a branch, a division, a group or a staging area.')
export class Division {
  static readonly noun = 'division';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, 'Grows with each revision.')
  version!: number;

  @Column('text')
  @Shown(line, NAME)
  name!: string;

  @Column('text')
  @Shown(divisionKind, 'What it is.')
  kind!: DivisionKind;

  @Column('uuid', { nullable: true })
  branchId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), LOCATION)
  location!: string | null;

  @Column('boolean')
  @Shown(yesNo, 'True once it has been stood down. New work opens it again.')
  closed!: boolean;

  isKnownTo({ audience }: Standing): boolean {
    return admits('PARTNER', audience);
  }

  isCalled(name: string | null): boolean {
    return folded(name) === folded(this.name);
  }

  leaderAmong(officers: readonly Officer[]): Officer | undefined {
    return officers.find(({ position, unit }) => position === LED_BY[this.kind] && this.isCalled(unit));
  }
}

export const divisionInput = inputShape('DivisionInput', 'A branch, division, group or staging area, whole.', {
  name: [line, NAME],
  kind: [divisionKind, 'What it is.'],
  branchId: [optional(id), 'The branch that it belongs to. Without one it reports to the Operations Section Chief.'],
  location: [optional(line), LOCATION],
});
export type DivisionInput = ValueOf<typeof divisionInput>;
