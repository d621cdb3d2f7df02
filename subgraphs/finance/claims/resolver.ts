import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { money, type Money } from '../../../core/values/measures';
import { amount, id, text } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency, Incident } from '../references';
import { Claim, claimInput, type ClaimInput } from './claim';
import { approveClaim, claimsOn, denyClaim, eraseClaimDetails, fileClaim, payClaim, withdrawClaim } from './claims';

const ClaimConnection = connectionOf('Claim', Claim);

const ClaimId = (): ParameterDecorator => Argument('id', id, 'The claim.');

@Resolver(() => Claim)
export class ClaimResolver {
  @FieldResolver(() => money.output, { description: 'The sum claimed.' })
  claimed(@Root() { claimed, currency }: Claim): Money {
    return { amount: claimed, currency };
  }

  @FieldResolver(() => money.output, { nullable: true, description: 'The sum approved.' })
  awarded(@Root() { awarded, currency }: Claim): Money | null {
    return awarded === null ? null : { amount: awarded, currency };
  }

  @FieldResolver(() => Agency, {
    nullable: true,
    description: 'The claimant’s agency. Null for a member of the public.',
  })
  agency(@Root() { agencyId }: Claim): Reference | null {
    return agencyId ? { id: agencyId } : null;
  }

  @Mutation(() => Claim, { description: 'Files a claim. For any member of an agency that takes part.' })
  fileClaim(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', claimInput, 'The claim.') input: ClaimInput,
  ): Promise<Claim> {
    return fileClaim(context, incidentId, input);
  }

  @Mutation(() => Claim, { description: 'Awards all or part of a claim. For the Compensation/Claims Unit or above.' })
  approveClaim(
    @Ctx() context: Context,
    @ClaimId() claimId: string,
    @Argument('amount', optional(amount), 'Defaults to the sum claimed, and is never more.') award?: string | null,
    @Argument('reason', optional(text), 'Why. An award of less than the claim needs one.') reason?: string | null,
  ): Promise<Claim> {
    return approveClaim(context, claimId, award, reason);
  }

  @Mutation(() => Claim, {
    description: 'Refuses a claim that has not been paid. For the Compensation/Claims Unit or above.',
  })
  denyClaim(@Ctx() context: Context, @ClaimId() claimId: string, @Reason() reason: string): Promise<Claim> {
    return denyClaim(context, claimId, reason);
  }

  @Mutation(() => Claim, { description: 'Takes back a claim that has not been paid. For anyone who may see it.' })
  withdrawClaim(@Ctx() context: Context, @ClaimId() claimId: string, @Reason() reason: string): Promise<Claim> {
    return withdrawClaim(context, claimId, reason);
  }

  @Mutation(() => Claim, {
    description: 'Enters a claim’s award in the ledger. For the Finance Section Chief or above.',
  })
  payClaim(
    @Ctx() context: Context,
    @ClaimId() claimId: string,
    @Argument('fundId', optional(id), 'The fund that pays it.') fundId?: string | null,
  ): Promise<Claim> {
    return payClaim(context, claimId, fundId);
  }

  @Mutation(() => Claim, {
    description:
      'Erases for good who claimed and what happened, once the claim is paid, denied or withdrawn. For the Compensation/Claims Unit or above.',
  })
  eraseClaimDetails(@Ctx() context: Context, @ClaimId() claimId: string): Promise<Claim> {
    return eraseClaimDetails(context, claimId);
  }
}

@Resolver(() => Incident)
export class IncidentClaimsResolver {
  @FieldResolver(() => ClaimConnection, {
    nullable: true,
    description:
      'Its claims, oldest first. For the Compensation/Claims Unit or above; anyone else who takes part gets their own agency’s.',
  })
  claims(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Claim> | null> {
    return claimsOn(context, incident.id, page);
  }
}
