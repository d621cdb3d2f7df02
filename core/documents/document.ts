import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../db/columns';

/** A version of a form: the working copy, which holds only what has been typed, or one that was signed and frozen whole. */
@Entity({ schema: 'core', name: 'document' })
export class Document {
  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  /** The form's ICS number. */
  @Column('text')
  form!: string;

  /** 1, 2, 3 … for the signed versions of one form; null for the working copy. */
  @Column('integer', { nullable: true })
  revision!: number | null;

  /** Counts the edits. */
  @Column('integer')
  version!: number;

  @Column('jsonb')
  values!: object;
}
