import { Column, Entity, PrimaryColumn } from 'typeorm';
import { insertRow } from '../../../core/db/rows';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import type { JournalEvents } from '../../../core/journal/journal';
import { id, instant, line, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import type { Reaction } from '../../../domain/changes/reactor';

/** Finance's note that a resource request exists, under the same id. */
@Entity({ schema: 'finance', name: 'request_file' })
@GraphObject('RequestFile', 'The papers of one ICS 213RR, as an audit sees them. A file is audited once.')
export class RequestFile {
  @PrimaryColumn('uuid')
  @Shown(id, 'The id of its request.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(line, 'The request’s number.')
  number!: string;

  @Column('timestamptz')
  @Shown(instant, 'When the request was raised.')
  raisedAt!: Date;

  /** The audit that drew it. */
  @Column('uuid', { nullable: true })
  auditId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'What the audit found wrong with it.')
  problem!: string | null;
}

export async function followRequest(
  { requestId, number }: JournalEvents['request.raised'],
  { db, incident, occurredAt }: Reaction,
): Promise<void> {
  if (await db.existsBy(RequestFile, { id: requestId })) return;
  const file = { id: requestId, incidentId: incident.id, number, raisedAt: occurredAt };
  await insertRow(db, RequestFile, { ...file, auditId: null, problem: null });
}
