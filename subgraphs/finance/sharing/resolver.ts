import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { id, instant } from '../../../core/values/primitives';
import { Cost } from '../ledger/cost';
import { Incident } from '../references';
import { Agreement, agreementInput, CostParty, type AgreementInput } from './agreement';
import { agreementsOn, endAgreement, recordAgreement, strikeAgreement } from './agreements';
import { CostShare, CostStatement, sharesOf, statementsOn } from './statements';

@Resolver(() => Agreement)
export class AgreementResolver {
  @FieldResolver(() => [CostParty], { description: 'Who shares, and by what weights.' })
  parties(@Root() { parties }: Agreement): CostParty[] {
    return parties.map(({ agencyId, weight }) => ({ agency: { id: agencyId }, weight }));
  }

  @Mutation(() => Agreement, {
    description: 'Records how agencies have agreed to share costs. For the Finance Section Chief or above.',
  })
  recordCostAgreement(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', agreementInput, 'The agreement.') input: AgreementInput,
  ): Promise<Agreement> {
    return recordAgreement(context, incidentId, input);
  }

  @Mutation(() => Agreement, {
    description: 'Sets when an agreement ends, so that another can follow. For the Finance Section Chief or above.',
  })
  endCostAgreement(
    @Ctx() context: Context,
    @Argument('id', id, 'The agreement.') agreementId: string,
    @Argument('at', instant, 'It covers costs incurred before this moment.') at: string,
  ): Promise<Agreement> {
    return endAgreement(context, agreementId, at);
  }

  @Mutation(() => Agreement, {
    description: 'Strikes out an agreement, so that it covers nothing. For the Finance Section Chief or above.',
  })
  strikeCostAgreement(
    @Ctx() context: Context,
    @Argument('id', id, 'The agreement.') agreementId: string,
    @Reason() reason: string,
  ): Promise<Agreement> {
    return strikeAgreement(context, agreementId, reason);
  }
}

@Resolver(() => Cost)
export class CostSharesResolver {
  @FieldResolver(() => [CostShare], {
    description: 'Who bears it; empty where no agreement covers it. A partner gets its own share.',
  })
  shares(@Ctx() context: Context, @Root() cost: Cost): Promise<CostShare[]> {
    return sharesOf(context, cost);
  }
}

@Resolver(() => Incident)
export class IncidentCostSharingResolver {
  @FieldResolver(() => [Agreement], {
    nullable: true,
    description: 'The agreements that stand, oldest first. For command; a partner gets those that it is party to.',
  })
  costAgreements(@Ctx() context: Context, @Root() incident: Reference): Promise<Agreement[] | null> {
    return agreementsOn(context, incident.id);
  }

  @FieldResolver(() => [CostStatement], {
    nullable: true,
    description: 'One for each agency that has costs or shares in them. For command; a partner gets its own.',
  })
  costStatements(@Ctx() context: Context, @Root() incident: Reference): Promise<CostStatement[] | null> {
    return statementsOn(context, incident.id);
  }
}
