import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageWithin, type Page } from '../../../core/graph/paging';
import { CARD_COLOURS, cardColour, type CardColour } from '../../../forms/logistics/ics219';
import { Deployment, DeploymentId } from '../deployments/deployment';
import { sentResource } from '../deployments/roster';
import { FOR_TRACKERS } from '../deployments/state';
import { StatusChange, statusInput, type StatusInput } from './status-change';
import { changeResourceStatus } from './statuses';

const StatusChangeConnection = connectionOf('StatusChange', StatusChange);

@Resolver(() => Deployment)
export class StatusResolver {
  @FieldResolver(() => StatusChangeConnection, { description: 'Its changes of status, in the order reported.' })
  statusChanges(
    @Ctx() context: Context,
    @Root() deployment: Deployment,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<StatusChange>> {
    return pageWithin(context, { entity: StatusChange, order: 'sequence' }, ['deploymentId', deployment.id], page);
  }

  @FieldResolver(() => cardColour.output, { description: 'The colour of its own T-card.' })
  async cardColour(@Ctx() context: Context, @Root() deployment: Deployment): Promise<CardColour> {
    return CARD_COLOURS[(await sentResource(context, deployment)).category];
  }

  @Mutation(() => Deployment, {
    description: `Records a change of status. One reported late is kept, and overrides no later one. ${FOR_TRACKERS}`,
  })
  changeResourceStatus(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('input', statusInput, 'The change.') input: StatusInput,
  ): Promise<Deployment> {
    return changeResourceStatus(context, deploymentId, input);
  }
}
