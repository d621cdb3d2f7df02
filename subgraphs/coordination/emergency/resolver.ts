import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason } from '../../../core/graph/decorators';
import { id } from '../../../core/values/primitives';
import { Incident } from '../incidents/incident';
import { declarationInput, EmergencyDeclaration, type DeclarationInput } from './declaration';
import { declarationInForce, declarationsOf, declareEmergency, strikeDeclaration } from './declarations';

@Resolver(() => Incident)
export class EmergencyResolver {
  @FieldResolver(() => EmergencyDeclaration, {
    nullable: true,
    description: 'The decree in force now, if there is one.',
  })
  emergency(@Ctx() context: Context, @Root() incident: Incident): Promise<EmergencyDeclaration | null> {
    return declarationInForce(context, incident.id);
  }

  @FieldResolver(() => [EmergencyDeclaration], { description: 'Its decrees, in the order that they came into force.' })
  emergencyDeclarations(@Ctx() context: Context, @Root() incident: Incident): Promise<EmergencyDeclaration[]> {
    return declarationsOf(context, incident.id);
  }

  @Mutation(() => EmergencyDeclaration, { description: 'Records a decree of emergency status. For the commander.' })
  declareEmergency(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', declarationInput, 'The decree.') input: DeclarationInput,
  ): Promise<EmergencyDeclaration> {
    return declareEmergency(context, incidentId, input);
  }

  @Mutation(() => EmergencyDeclaration, {
    description: 'Strikes out a decree that was recorded wrongly. For the commander.',
  })
  strikeEmergencyDeclaration(
    @Ctx() context: Context,
    @Argument('id', id, 'The declaration.') declarationId: string,
    @Reason() reason: string,
  ): Promise<EmergencyDeclaration> {
    return strikeDeclaration(context, declarationId, reason);
  }
}
