import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { instant } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Deployment, DeploymentId } from '../deployments/deployment';
import { readerOf } from '../deployments/roster';
import { FOR_TRACKERS } from '../deployments/state';
import { checkInDetails, unannouncedArrival, type CheckInDetails, type UnannouncedArrival } from './arrival';
import { amendCheckIn, checkIn } from './check-in';
import { checkInUnannounced } from './unannounced';

@Resolver(() => Deployment)
export class CheckInResolver {
  @FieldResolver(() => String, {
    nullable: true,
    description: 'How to reach its leader or operator. For command and its owner.',
  })
  async contact(@Ctx() context: Context, @Root() deployment: Deployment): Promise<string | null> {
    return (await readerOf(context, deployment)) === 'COMMAND' ? deployment.contact : null;
  }

  @Mutation(() => Deployment, { description: `Records that a resource has arrived. ${FOR_TRACKERS}` })
  checkIn(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('at', optional(instant), 'When it arrived: not before it left its last stay. Defaults to now.')
    at?: string | null,
    @Argument('details', optional(checkInDetails), 'What was taken down.') details?: CheckInDetails | null,
  ): Promise<Deployment> {
    return checkIn(context, deploymentId, at, details ?? {});
  }

  @Mutation(() => Deployment, {
    description: `Checks in something that nobody committed. CONFLICT where it is promised elsewhere. ${FOR_TRACKERS}`,
  })
  checkInUnannounced(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', unannouncedArrival, 'What has arrived.') input: UnannouncedArrival,
  ): Promise<Deployment> {
    return checkInUnannounced(context, incidentId, input);
  }

  @Mutation(() => Deployment, { description: `Corrects or completes what was taken down at check-in. ${FOR_TRACKERS}` })
  amendCheckIn(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Argument('details', checkInDetails, 'What to change.') details: CheckInDetails,
  ): Promise<Deployment> {
    return amendCheckIn(context, deploymentId, details);
  }
}
