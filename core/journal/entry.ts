import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The part of an entry that may hold personal data. */
export interface EntryContent {
  /** The member's name at the time; null for the hub's workers. */
  readonly by: string | null;
  readonly details: object;
}

/** One change to an incident or an agency: the journal's subject. */
@Entity({ schema: 'core', name: 'journal_entry' })
export class JournalEntry {
  @PrimaryColumn('uuid')
  subjectId!: string;

  @PrimaryColumn('integer')
  revision!: number;

  @Column('text')
  type!: string;

  @Column('uuid', { nullable: true })
  memberId!: string | null;

  @Column('timestamptz')
  occurredAt!: Date;

  @Column('timestamptz')
  recordedAt!: Date;

  @Column('jsonb')
  content!: EntryContent;

  @Column('text')
  salt!: string;

  /** Of the salt and the content. The chain covers this and not the content, which can therefore be erased. */
  @Column('text')
  digest!: string;

  /** Of the previous entry's hash and this entry. */
  @Column('text')
  hash!: string;
}
