import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { id, instant, line, text } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, type ValueOf, type ValuesOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { signature, type Signature } from '../../../domain/vocabulary/chain-of-command';
import { trc, type Findings } from '../../../forms/planning/trc';

export const assessmentState = choice('RapidAssessmentState', 'Where a rapid assessment stands.', {
  AWAITING_ACCEPTANCE: 'It does not count until the Situation Unit accepts it.',
  ACCEPTED: 'It counts, unless its area has a later one.',
  STRUCK: 'Struck out, with a reason.',
});
export type AssessmentState = ValueOf<typeof assessmentState>;

const TEAM = 'The team that went to see. It is the source of the figures.';

/** Its counts, if it has any, are the figure report of the same id. */
@Entity({ schema: 'planning', name: 'rapid_assessment' })
@GraphObject('RapidAssessment', 'What a rapid-response team (TRC) found in one area, at one moment.')
export class RapidAssessment {
  static readonly noun = 'rapid assessment';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id, which its figure report shares.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid')
  agencyId!: string;

  @Column('text')
  @Shown(line, 'TRC-0001, TRC-0002 … for each incident, with no gap.')
  number!: string;

  @Column('text')
  @Shown(line, TEAM)
  team!: string;

  @Column('timestamptz')
  @Shown(instant, 'When they assessed it.')
  asOf!: Date;

  @Column('jsonb')
  findings!: Findings;

  @Column('text')
  reportedBy!: string;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'Who accepted it.')
  acceptance!: Signature | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out, if it has been.')
  struckReason!: string | null;

  accepted(): boolean {
    return this.acceptance !== null && this.struckReason === null;
  }

  isKnownTo({ audience }: Standing, actor: Actor): boolean {
    return audience === 'COMMAND' || (audience === 'PARTNER' && belongsTo(actor, this.agencyId));
  }

  /** Its form's blocks. */
  valuesOn({ name: incidentName }: IncidentIdentity): ValuesOf<typeof trc.fields> {
    const { number, team, findings, reportedBy, acceptance, struckReason } = this;
    const asOf = this.asOf.toISOString();
    return { ...findings, incidentName, number, team, asOf, reportedBy, acceptance, struckReason };
  }
}

function saysAnything(value: unknown): boolean {
  return typeof value === 'object' && value !== null ? Object.values(value).some(saysAnything) : value != null;
}

export const assessmentInput = checked(
  inputShape('RapidAssessmentInput', 'What a team found. Whatever is left out is unknown; it does not mean 0.', {
    team: [line, TEAM],
    asOf: [optional(instant), 'Defaults to now, and is never in the future.'],
    ...trc.authoredFields,
  }),
  (input) =>
    saysAnything({ ...input, team: null, asOf: null, area: null, point: null }) ? null : 'must report something',
);
export type AssessmentInput = ValueOf<typeof assessmentInput>;
