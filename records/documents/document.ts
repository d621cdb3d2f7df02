import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../core/db/columns';
import type { Standing } from '../../domain/access/standing';

/** A version of a form: the working copy, which holds only what has been typed, or one that was signed and frozen whole. */
@Entity({ schema: 'core', name: 'document' })
export class Document {
  static readonly noun = 'document';

  @PrimaryColumn('uuid')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  /** The form's ICS number. */
  @Column('text')
  form!: string;

  /** Null for a form that an incident has one of. */
  @Column('uuid', { nullable: true })
  periodId!: string | null;

  /** Which of a period's several it is, such as the division of an ICS 204. */
  @Column('text', { nullable: true })
  partId!: string | null;

  @Column('text', { nullable: true })
  partName!: string | null;

  /** 1, 2, 3 … for the signed versions of one form; null for the working copy. */
  @Column('integer', { nullable: true })
  revision!: number | null;

  /** How many blocks of approval its form had when it was signed. */
  @Column('integer')
  approvalsNeeded!: number;

  /** Counts the edits. */
  @Column('integer')
  version!: number;

  @Column('jsonb')
  values!: object;

  /** Partners read it once it is approved, but only command ever changes it. */
  isKnownTo({ audience }: Standing): boolean {
    return this.revision !== null && audience === 'COMMAND';
  }
}
