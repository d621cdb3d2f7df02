import { Column, Entity, PrimaryColumn } from 'typeorm';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, line, text } from '../../../core/values/primitives';
import { choice, list, optional, type ValueOf } from '../../../core/values/value-type';
import { importKind } from '../../../formats/reports/import-protocol';

const importState = choice('ImportState', 'How far an import has come.', {
  WAITING: 'No worker has taken it yet.',
  RUNNING: 'A worker is reading or filing it. If that worker dies, another carries on.',
  DONE: 'Every record in the file is in the hub.',
  REFUSED: 'The file has problems. Nothing of it was written.',
  FAILED: 'It stopped part of the way. Importing the file again files the rest.',
});

@Entity({ schema: 'coordination', name: 'import' })
@GraphObject('Import', 'A file that was sent to POST /imports, and what has become of it.')
export class Import {
  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  /** Null until the file has been read, where its source's own agency is to lead. */
  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  @Column('uuid')
  requestedById!: string;

  @Column('text')
  @Shown(line, 'The file’s name.')
  fileName!: string;

  /** Kept only until the import ends, so a row that has it is work owed. */
  @Column('bytea', { nullable: true, select: false })
  content?: Buffer | null;

  @Column('text')
  @Shown(importState, 'How far it has come.')
  state!: ValueOf<typeof importState>;

  @Column('integer')
  attempts!: number;

  @Column('text', { nullable: true })
  @Shown(optional(importKind), 'What the file holds. Null until it has been read.')
  kind?: ValueOf<typeof importKind> | null;

  @Column('integer', { nullable: true })
  @Shown(optional(count), 'How many reports, resources, channels or alerts it holds.')
  records!: number | null;

  @Column('integer')
  @Shown(count, 'How many of them are in the hub so far.')
  recordsDone!: number;

  @Column('integer', { nullable: true })
  @Shown(optional(count), 'How many of them the hub did not have before.')
  newRecords!: number | null;

  @Column('integer', { nullable: true })
  @Shown(optional(count), 'How many resources, channels or alerts that the hub had were changed by it.')
  updatedRecords?: number | null;

  @Column('integer', { nullable: true })
  @Shown(optional(count), 'How many of its incidents the hub did not have before.')
  newIncidents!: number | null;

  @Column('text', { array: true })
  @Shown(list(text), 'Why it was refused or failed: every bad row, with its column and cause.')
  problems!: string[];
}
