import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { PageArgs, type Page } from '../../../core/graph/paging';
import { countFrom, id } from '../../../core/values/primitives';
import { list, optional } from '../../../core/values/value-type';
import { deploymentStatus, type DeploymentStatus } from '../../../domain/vocabulary/deployments';
import { Incident } from '../references';
import { Resource } from '../resources/resource';
import { resourceBehind } from '../resources/sight';
import { Deployment, DeploymentConnection, DeploymentId } from './deployment';
import { commitResource, deploymentsOf, deploymentsOn, findDeployment, withdrawResource } from './deployments';
import { destinationOf } from './destination';

@Resolver(() => Deployment)
export class DeploymentResolver {
  @Query(() => Deployment, {
    nullable: true,
    description: 'One resource’s stay with an incident. For command and partners.',
  })
  deployment(
    @Ctx() context: Context,
    @Argument('id', id, 'The deployment.') deploymentId: string,
  ): Promise<Deployment | null> {
    return findDeployment(context, deploymentId);
  }

  @FieldResolver(() => Incident, { nullable: true, description: 'Where it was sent, for those who may know of that.' })
  incident(@Root() deployment: Deployment): Reference {
    return { id: deployment.incidentId };
  }

  @FieldResolver(() => String, { description: 'That incident’s name, which the owner is always told.' })
  async incidentName(@Ctx() context: Context, @Root() deployment: Deployment): Promise<string | undefined> {
    return (await destinationOf(context, deployment))?.name;
  }

  @FieldResolver(() => Resource, { description: 'What was sent.' })
  resource(@Ctx() context: Context, @Root() deployment: Deployment): Promise<Resource | null> {
    return resourceBehind(context, deployment.resourceId);
  }

  @Mutation(() => Deployment, {
    description: 'Promises one of the caller’s agency’s resources to an incident. CONFLICT where too few are free.',
  })
  commitResource(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('resourceId', id, 'The resource.') resourceId: string,
    @Argument('quantity', optional(countFrom(1)), 'How many units. Defaults to 1.') quantity?: number | null,
  ): Promise<Deployment> {
    return commitResource(context, incidentId, resourceId, quantity ?? 1);
  }

  @Mutation(() => Deployment, {
    description:
      'Lets the owner take a resource back: before it checks in, once the incident is closed, or once the agency is off it. For a supplier’s, the Supply Unit or Procurement does.',
  })
  withdrawResource(
    @Ctx() context: Context,
    @DeploymentId() deploymentId: string,
    @Reason() reason: string,
  ): Promise<Deployment> {
    return withdrawResource(context, deploymentId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentDeploymentsResolver {
  @FieldResolver(() => DeploymentConnection, {
    nullable: true,
    description: 'What has been committed to it, oldest first. For command and partners.',
  })
  deployments(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('statuses', optional(list(deploymentStatus)), 'Only those that stand so.')
    statuses: DeploymentStatus[] | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Deployment> | null> {
    return deploymentsOn(context, incident.id, statuses, page);
  }
}

@Resolver(() => Resource)
export class ResourceDeploymentsResolver {
  @FieldResolver(() => DeploymentConnection, {
    nullable: true,
    description: 'Each time that it was committed, newest first. For its owner.',
  })
  deployments(
    @Ctx() context: Context,
    @Root() resource: Resource,
    @Argument('statuses', optional(list(deploymentStatus)), 'Only those that stand so.')
    statuses: DeploymentStatus[] | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Deployment> | null> {
    return deploymentsOf(context, resource, statuses, page);
  }
}
