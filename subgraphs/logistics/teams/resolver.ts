import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { Not } from 'typeorm';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById, rowsBy } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { readAs } from '../../../domain/access/standing';
import { Deployment, DeploymentId } from '../deployments/deployment';
import { FOR_TRACKERS } from '../deployments/state';
import { Incident } from '../references';
import { statusInput, type StatusInput } from '../status/status-change';
import { Team, teamInput, teamLeader, type TeamInput, type TeamLeader } from './team';
import { addToTeam, changeTeamLeader, changeTeamStatus, disbandTeam, formTeam, removeFromTeam, teamsOn } from './teams';

const TeamConnection = connectionOf('Team', Team);

const TeamId = (): ParameterDecorator => Argument('teamId', id, 'The team.');

const FOR_ORGANIZERS = 'For the Resources Unit, a staging area’s manager, or above.';

@Resolver(() => Team)
export class TeamResolver {
  @FieldResolver(() => [Deployment], { description: 'Its members that have not been released.' })
  members(@Ctx() context: Context, @Root() team: Team): Promise<Deployment[]> {
    return rowsBy(context, Deployment, ['teamId', team.id], {
      where: { status: Not('RELEASED') },
      order: { sequence: 'ASC' },
    });
  }

  @FieldResolver(() => String, { nullable: true, description: 'How to reach its leader. For command.' })
  contact(@Ctx() context: Context, @Root() team: Team): Promise<string | null> {
    return readAs(context, team.incidentId, 'COMMAND', () => team.contact);
  }

  @Mutation(() => Team, { description: `Groups resources into a strike team or a task force. ${FOR_ORGANIZERS}` })
  formTeam(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', teamInput, 'The team.') input: TeamInput,
  ): Promise<Team> {
    return formTeam(context, incidentId, input);
  }

  @Mutation(() => Team, { description: `Adds a resource that is in no other team. ${FOR_ORGANIZERS}` })
  addToTeam(@Ctx() context: Context, @TeamId() teamId: string, @DeploymentId() deploymentId: string): Promise<Team> {
    return addToTeam(context, teamId, deploymentId);
  }

  @Mutation(() => Team, { description: `Makes a member a single resource again. ${FOR_ORGANIZERS}` })
  removeFromTeam(
    @Ctx() context: Context,
    @TeamId() teamId: string,
    @DeploymentId() deploymentId: string,
  ): Promise<Team> {
    return removeFromTeam(context, teamId, deploymentId);
  }

  @Mutation(() => Team, { description: `Replaces a team’s leader and their contact details. ${FOR_ORGANIZERS}` })
  changeTeamLeader(
    @Ctx() context: Context,
    @TeamId() teamId: string,
    @Argument('input', teamLeader, 'The leader.') input: TeamLeader,
  ): Promise<Team> {
    return changeTeamLeader(context, teamId, input);
  }

  @Mutation(() => Team, { description: `Records one change of status for every member, or for none. ${FOR_TRACKERS}` })
  changeTeamStatus(
    @Ctx() context: Context,
    @TeamId() teamId: string,
    @Argument('input', statusInput, 'The change.') input: StatusInput,
  ): Promise<Team> {
    return changeTeamStatus(context, teamId, input);
  }

  @Mutation(() => Team, { description: `Ends a team. Its members stay, as single resources. ${FOR_ORGANIZERS}` })
  disbandTeam(@Ctx() context: Context, @TeamId() teamId: string): Promise<Team> {
    return disbandTeam(context, teamId);
  }
}

@Resolver(() => Deployment)
export class DeploymentTeamResolver {
  @FieldResolver(() => Team, {
    nullable: true,
    description: 'The team that it is in, or was in when released. For command and partners.',
  })
  team(@Ctx() context: Context, @Root() deployment: Deployment): Promise<Team | null> {
    return readAs(context, deployment.incidentId, 'PARTNER', () => rowById(context, Team, deployment.teamId));
  }
}

@Resolver(() => Incident)
export class IncidentTeamsResolver {
  @FieldResolver(() => TeamConnection, {
    nullable: true,
    description: 'Its strike teams and task forces, oldest first, with those disbanded. For command and partners.',
  })
  teams(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Team> | null> {
    return teamsOn(context, incident.id, page);
  }
}
