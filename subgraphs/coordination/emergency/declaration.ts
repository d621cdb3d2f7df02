import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line } from '../../../core/values/primitives';
import { checked, choice, inputShape, type ValueOf } from '../../../core/values/value-type';

const emergencyStatus = choice('EmergencyStatus', 'The stages of an emergency in Indonesian law.', {
  SIAGA_DARURAT: 'Emergency readiness: a disaster is likely.',
  TANGGAP_DARURAT: 'Emergency response.',
  TRANSISI_DARURAT_KE_PEMULIHAN: 'Transition from the emergency to recovery.',
});

const DECREE = 'The decree’s issuer and number.';

@Entity({ schema: 'coordination', name: 'emergency_declaration' })
@GraphObject('EmergencyDeclaration', 'A decree that sets an incident’s emergency status for a time.')
export class EmergencyDeclaration {
  static readonly noun = 'declaration';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(emergencyStatus, 'The status that it declares.')
  status!: ValueOf<typeof emergencyStatus>;

  @Column('text')
  @Shown(line, DECREE)
  decree!: string;

  @Column('timestamptz', { name: 'starts_at' })
  @Shown(instant, 'When it comes into force.')
  from!: Date;

  @Column('timestamptz', { name: 'ends_at' })
  @Shown(instant, 'When it lapses.')
  to!: Date;

  @Column('boolean')
  struck!: boolean;

  /** Decrees are public acts. */
  isKnownTo(): boolean {
    return true;
  }
}

export const declarationInput = checked(
  inputShape('EmergencyDeclarationInput', 'A decree. An extension is a decree of its own.', {
    status: [emergencyStatus, 'The status that it declares.'],
    decree: [line, DECREE],
    from: [instant, 'When it comes into force.'],
    to: [instant, 'When it lapses.'],
  }),
  ({ from, to }) => (from < to ? null : 'must lapse after it comes into force'),
);
export type DeclarationInput = ValueOf<typeof declarationInput>;
