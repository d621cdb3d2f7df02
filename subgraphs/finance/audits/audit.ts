import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { count, id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { inputShape, list, optional, shape, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { signature, type Signature } from '../../../domain/vocabulary/chain-of-command';

const SUMMARY = 'The result, for the Finance and Logistics Section Chiefs.';

@Entity({ schema: 'finance', name: 'audit' })
@GraphObject('Audit', 'A check of a random sample of request files.')
export class Audit {
  static readonly noun = 'audit';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each incident.')
  number!: number;

  @Column('timestamptz')
  @Shown(instant, 'When its sample was drawn.')
  drawnAt!: Date;

  @Column('text')
  @Shown(
    line,
    'Chosen at random by the hub. The sample is the files with the lowest SHA-256 of this followed by their id.',
  )
  seed!: string;

  @Column('integer')
  @Shown(count, 'How many files it was drawn from: all that no earlier audit had drawn.')
  population!: number;

  @Column('text', { nullable: true })
  @Shown(optional(text), `${SUMMARY} Null until it is completed.`)
  summary!: string | null;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'Who completed it.')
  completion!: Signature | null;

  isKnownTo({ audience }: Standing): boolean {
    return audience === 'COMMAND';
  }
}

const finding = inputShape('AuditFindingInput', 'Something wrong with a file in the sample.', {
  requestId: [id, 'The file’s request.'],
  problem: [text, 'What is wrong or missing.'],
});

export const auditResult = inputShape('AuditResultInput', 'What an audit found.', {
  summary: [text, SUMMARY],
  findings: [optional(list(finding)), 'One for each file that is not in order. The others pass.'],
});
export type AuditResult = ValueOf<typeof auditResult>;

export const auditDue = shape('AuditDue', 'When the next audit is to be completed.', {
  at: [instant, 'Three days after the last completed audit was drawn, or after the first request.'],
  overdue: [yesNo, 'Whether that has passed.'],
});
export type AuditDue = ValueOf<typeof auditDue>;
