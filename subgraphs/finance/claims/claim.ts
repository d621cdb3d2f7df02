import { Column, Entity, PrimaryColumn } from 'typeorm';
import { belongsTo, type Actor } from '../../../core/auth/actor';
import { admits } from '../../../core/auth/audience';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { amount, count, id, instant, line, text } from '../../../core/values/primitives';
import { choice, inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import type { Standing } from '../../../domain/access/standing';
import { capacityFor, signature, type Signature } from '../../../domain/vocabulary/chain-of-command';
import { claimState, type ClaimState } from './states';

const claimKind = choice('ClaimKind', 'What a claim is for.', {
  INJURY: 'Injury, illness or death.',
  PROPERTY: 'Property that was damaged, lost or taken for the response.',
  OTHER: 'Any other loss.',
});

const KIND = 'What it is for.';
const CLAIMANT = 'The person or body that claims.';
const DETAILS = 'What happened, and what was lost.';

/** The Compensation/Claims Unit, and those above it. */
export function handlesClaims({ positions }: Standing): boolean {
  return capacityFor(positions, ['CLAIMS_UNIT_LEADER']) !== null;
}

@Entity({ schema: 'finance', name: 'claim' })
@GraphObject(
  'Claim',
  'A claim for compensation. Only the Compensation/Claims Unit, those above it and the claimant’s agency see it.',
)
export class Claim {
  static readonly noun = 'claim';

  @PrimaryColumn('uuid')
  @Shown(id, 'Its id.')
  id!: string;

  @Column('uuid')
  incidentId!: string;

  @Column('integer')
  @Shown(count, '1, 2, 3 … for each incident.')
  number!: number;

  @Column('text')
  @Shown(claimState, 'How far it has come.')
  state!: ClaimState;

  @Column('text')
  @Shown(claimKind, KIND)
  kind!: ValueOf<typeof claimKind>;

  @Column('text', { nullable: true })
  @Shown(optional(line), `${CLAIMANT} Null once erased.`)
  claimant!: string | null;

  @Column('uuid', { nullable: true })
  agencyId!: string | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), `${DETAILS} Null once erased.`)
  details!: string | null;

  @Column('numeric')
  claimed!: string;

  @Column('numeric', { nullable: true })
  awarded!: string | null;

  @Column('text')
  currency!: string;

  @Column('timestamptz')
  @Shown(instant, 'When the loss happened.')
  occurredAt!: Date;

  @Column('timestamptz')
  @Shown(instant, 'When it was filed.')
  filedAt!: Date;

  @Column('jsonb', { nullable: true })
  @Shown(optional(signature), 'Who approved or denied it.')
  decision!: Signature | null;

  @Column('text', { nullable: true })
  @Shown(optional(text), 'Why it was denied, withdrawn, or approved for that sum.')
  reason!: string | null;

  @Column('timestamptz', { nullable: true })
  @Shown(optional(instant), 'When the claimant, the details and the reason were erased.')
  erasedAt!: Date | null;

  isKnownTo(standing: Standing, actor: Actor): boolean {
    const isClaimants = this.agencyId !== null && belongsTo(actor, this.agencyId);
    return handlesClaims(standing) || (isClaimants && admits('PARTNER', standing.audience));
  }
}

export const claimInput = inputShape('ClaimInput', 'A new claim.', {
  kind: [claimKind, KIND],
  claimant: [line, CLAIMANT],
  details: [text, DETAILS],
  amount: [amount, 'The sum claimed, in the incident’s currency.'],
  occurredAt: [optional(instant), 'When the loss happened. Defaults to now, and is never in the future.'],
  agencyId: [
    optional(id),
    'The claimant’s agency, which is the caller’s own. Only the Compensation/Claims Unit or above names another, or leaves it out for a member of the public.',
  ],
});
export type ClaimInput = ValueOf<typeof claimInput>;
