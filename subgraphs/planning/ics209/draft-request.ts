import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import type { Standing } from '../../../domain/access/standing';
import type { Signature } from '../../../domain/vocabulary/chain-of-command';
import type { Correction } from '../../../forms/planning/ics209/correction';

/** A draft that someone has asked for. Until it is settled, the workers owe it. The draft takes its id. */
@Entity({ schema: 'planning', name: 'draft_request' })
export class DraftRequest {
  static readonly noun = 'draft';

  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('boolean')
  final!: boolean;

  @Column('jsonb', { nullable: true })
  corrects!: Correction | null;

  /** Null where a center's reporting rule asked for it. */
  @Column('jsonb', { nullable: true })
  preparation!: Signature | null;

  @Column('boolean')
  settled!: boolean;

  /** Why it was settled without a draft. */
  @Column('text', { nullable: true })
  refusal!: string | null;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}
