import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { rowById } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { Agency } from '../agencies/agency';
import { Incident } from '../incidents/incident';
import { Participant, participantRole, type ParticipantRole } from './participant';
import { addParticipant, participantsOf, removeParticipant } from './participants';

@Resolver(() => Incident)
export class IncidentParticipantsResolver {
  @FieldResolver(() => [Participant], {
    nullable: true,
    description: 'The other agencies that take part. For command and partners.',
  })
  participants(@Ctx() context: Context, @Root() incident: Incident): Promise<Participant[] | null> {
    return participantsOf(context, incident.id);
  }

  @Mutation(() => Incident, {
    description:
      'Brings an agency in, or changes its role. For the Liaison Officer or above; unified command is for the commander.',
  })
  addParticipant(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
    @Argument('role', participantRole, 'How it takes part.') role: ParticipantRole,
  ): Promise<Incident> {
    return addParticipant(context, incidentId, agencyId, role);
  }

  @Mutation(() => Incident, {
    description:
      'Takes an agency off the incident, and its members out of their positions. For the Liaison Officer or above, who must be above those positions too.',
  })
  removeParticipant(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('agencyId', id, 'The agency.') agencyId: string,
  ): Promise<Incident> {
    return removeParticipant(context, incidentId, agencyId);
  }
}

@Resolver(() => Participant)
export class ParticipantResolver {
  @FieldResolver(() => Agency, { description: 'The agency.' })
  agency(@Ctx() context: Context, @Root() participant: Participant): Promise<Agency | null> {
    return rowById(context, Agency, participant.agencyId);
  }
}
