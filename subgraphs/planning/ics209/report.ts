import { Column, Entity, PrimaryColumn, type EntityManager } from 'typeorm';
import { seesLiveStatus, type Standing } from '../../../domain/access/standing';
import type { Ics209Values } from '../../../forms/planning/ics209/form';
import type { ReportState } from '../../../forms/planning/ics209/log';
import type { Disclosure } from '../../../records/redaction';
import type { Warning } from '../../../records/warning';

/** An ICS 209 as stored, with nothing withheld. It reaches the graph only through `present`. */
@Entity({ schema: 'planning', name: 'ics209' })
export class Report {
  static readonly noun = 'report';

  @PrimaryColumn('uuid')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  state!: ReportState;

  /** The number of the approved report that it was compiled against, or 0. Its own number is the next. */
  @Column('integer')
  follows!: number;

  /** Its place in the log of approved reports, or in that of live snapshots. A draft has none. */
  @Column('bigint', { nullable: true })
  cursor!: string | null;

  @Column('timestamptz')
  asOf!: Date;

  @Column('jsonb')
  values!: Ics209Values;

  @Column('jsonb')
  warnings!: readonly Warning[];

  @Column('jsonb')
  disclosure!: Disclosure;

  /** That of the report before, as it was when this one was made. Whatever narrows it later narrows this one too. */
  @Column('jsonb')
  previousDisclosure!: Disclosure;

  /** The same, of the report that it corrects. Null where it corrects none. */
  @Column('jsonb', { nullable: true })
  correctedDisclosure!: Disclosure | null;

  /** The incident's revision that it covers. */
  @Column('integer')
  revision!: number;

  /** How often the incident had been reopened. A final report ends the series until that grows. */
  @Column('integer')
  reopenings!: number;

  @Column('timestamptz', { nullable: true })
  recompileAt!: Date | null;

  @Column('boolean')
  replaced!: boolean;

  @Column('text', { nullable: true })
  source!: string | null;

  @Column('text', { nullable: true })
  importKey!: string | null;

  isKnownTo({ incident, audience }: Standing): boolean {
    if (this.state === 'LIVE') return seesLiveStatus(incident, audience);
    return this.state === 'APPROVED' || audience === 'COMMAND';
  }
}

export function lastApproved(db: EntityManager, incidentId: string): Promise<Report | null> {
  return db.findOne(Report, { where: { incidentId, state: 'APPROVED' }, order: { cursor: 'DESC' } });
}
