import { Field } from 'type-graphql';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../core/auth/actor';
import { distinct } from '../../../core/collections';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown, type Reference } from '../../../core/graph/decorators';
import { countFrom, id, instant, line, text } from '../../../core/values/primitives';
import { checked, inputShape, list, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { maySee } from '../access';
import { Agency } from '../references';

const MOST_PARTIES = 50;

const weight = countFrom(1, 1_000_000);
const WEIGHT = 'Its part, against the sum of all weights: 1, 1 and 1 for thirds, or 60 and 40.';
const NAME = 'Its name, or the number of the signed document.';
const TERMS = 'What was agreed, and on what basis.';
const FROM = 'It covers costs incurred from this moment on. Null for all from the start.';
const TO = 'It covers costs incurred before this moment. Null for no end.';

const partyInput = inputShape('CostPartyInput', 'An agency’s part in an agreement.', {
  agencyId: [id, 'The agency.'],
  weight: [weight, WEIGHT],
});
export type Party = ValueOf<typeof partyInput>;

@GraphObject('CostParty', 'An agency’s part in an agreement.')
export class CostParty {
  @Field(() => Agency, { nullable: true, description: 'The agency.' })
  agency!: Reference;

  @Shown(weight, WEIGHT)
  weight!: number;
}

@Entity({ schema: 'finance', name: 'agreement' })
@GraphObject('CostAgreement', 'How agencies share the costs of a stretch of the incident, whenever those are recorded.')
export class Agreement {
  static readonly noun = 'cost-sharing agreement';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('text')
  @Shown(line, NAME)
  name!: string;

  @Column('text', { nullable: true })
  @Shown(optional(text), TERMS)
  terms!: string | null;

  @Column('jsonb')
  parties!: Party[];

  @Column('timestamptz', { name: 'starts_at', nullable: true })
  @Shown(optional(instant), FROM)
  from!: Date | null;

  @Column('timestamptz', { name: 'ends_at', nullable: true })
  @Shown(optional(instant), TO)
  to!: Date | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was struck out. Null while it stands.')
  struckReason!: string | null;

  isKnownTo(standing: Standing, actor: Actor): boolean {
    return this.parties.some(({ agencyId }) => maySee(standing, actor, agencyId));
  }

  covers(moment: Date): boolean {
    return (!this.from || this.from <= moment) && (!this.to || moment < this.to);
  }

  overlaps({ from, to }: Pick<Agreement, 'from' | 'to'>): boolean {
    return (!this.from || !to || this.from < to) && (!this.to || !from || from < this.to);
  }
}

export const agreementInput = checked(
  inputShape('CostAgreementInput', 'An agreement that has been reached. No two cover the same moment.', {
    name: [line, NAME],
    terms: [optional(text), TERMS],
    parties: [list(partyInput), 'Who shares. Where a sum does not divide evenly, the first named bear the odd units.'],
    from: [optional(instant), FROM],
    to: [optional(instant), TO],
  }),
  ({ parties, from, to }) => {
    if (parties.length < 2 || parties.length > MOST_PARTIES) return `must have from 2 to ${MOST_PARTIES} parties`;
    if (distinct(parties.map(({ agencyId }) => agencyId)).length < parties.length) return 'must name each agency once';
    return from && to && to <= from ? 'must end after it starts' : null;
  },
);
export type AgreementInput = ValueOf<typeof agreementInput>;
