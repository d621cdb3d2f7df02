import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../core/db/columns';
import type { Signature } from '../../domain/vocabulary/chain-of-command';

/** A signature that a document gets after its preparer's. It is kept beside the document, which never changes. */
@Entity({ schema: 'core', name: 'approval' })
export class Approval {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  documentId!: string;

  /** The form's field that it fills. */
  @Column('text')
  field!: string;

  @Column('uuid')
  memberId!: string;

  @Column('jsonb')
  signature!: Signature;
}
