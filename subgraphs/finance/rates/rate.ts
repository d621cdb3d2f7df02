import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Actor } from '../../../core/auth/actor';
import { SequenceColumn } from '../../../core/db/columns';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { amount, countFrom, decimal, id, instant, line } from '../../../core/values/primitives';
import { checked, choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { maySee } from '../access';
import { EXCHANGE, EXCHANGE_RATE } from '../exchange';

const ratePeriod = choice('RatePeriod', 'The time that a rate is the price of.', {
  HOUR: 'An hour.',
  DAY: 'A calendar day in the incident’s zone. A part of one costs that part of the rate.',
});

const hoursPerDay = optional(countFrom(1, 24));
const PER = 'The time that it is the price of.';
const KIND = 'The kind of resource that it is for, such as "water tanker".';
const TYPE = 'The type of that kind that it is for.';
const HOURS = 'For an hourly rate, the hours a day that the burn rate reckons with: 24 unless given.';

@Entity({ schema: 'finance', name: 'rate' })
@GraphObject('Rate', 'The price of one unit’s time. Where several fit a resource, the most particular one applies.')
export class Rate {
  static readonly noun = 'rate';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @SequenceColumn()
  sequence!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  @Column('uuid', { nullable: true })
  @Shown(optional(id), 'The one resource that it is for.')
  resourceId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), KIND)
  kind!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(line), TYPE)
  type!: string | null;

  @Column('text')
  @Shown(ratePeriod, PER)
  per!: ValueOf<typeof ratePeriod>;

  @Column('integer', { nullable: true })
  @Shown(hoursPerDay, HOURS)
  hoursPerDay!: number | null;

  @Column('numeric')
  amount!: string;

  @Column('numeric', { nullable: true })
  indirectAmount!: string | null;

  @Column('text')
  currency!: string;

  @Column('numeric', { nullable: true })
  @Shown(optional(decimal), `${EXCHANGE_RATE} Null for a rate in the incident’s own.`)
  exchangeRate!: string | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When it was replaced or retired. Time that it had costed keeps its cost.')
  retiredAt!: Date | null;

  isKnownTo(standing: Standing, actor: Actor): boolean {
    return maySee(standing, actor, this.agencyId);
  }
}

export const rateInput = checked(
  inputShape('RateInput', 'A rate: for one resource; or for an agency, a kind, or an agency’s resources of a kind.', {
    resourceId: [optional(id), 'The one resource that it is for, which has been committed to the incident.'],
    agencyId: [optional(id), 'The agency whose resources it is for. Without `kind`, all but its supplies.'],
    kind: [optional(line), KIND],
    type: [optional(line), TYPE],
    per: [ratePeriod, PER],
    hoursPerDay: [hoursPerDay, HOURS],
    amount: [amount, 'The direct cost of one unit, in `currency`.'],
    indirectAmount: [optional(amount), 'Overhead on top of that, which is shown apart.'],
    ...EXCHANGE,
  }),
  ({ resourceId, agencyId, kind, type, per, hoursPerDay: hours }) => {
    if (Boolean(resourceId) === Boolean(agencyId ?? kind))
      return 'name either a resource, or an agency, a kind or both';
    if (type && !kind) return 'a type needs its kind';
    return hours && per === 'DAY' ? 'only an hourly rate has `hoursPerDay`' : null;
  },
);
export type RateInput = ValueOf<typeof rateInput>;
