import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { belongsTo } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { noticeStream } from '../../../core/graph/notice-stream';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { Deployment } from '../deployments/deployment';
import { destinationOf } from '../deployments/destination';
import { Agency, Incident } from '../references';
import { Resource } from '../resources/resource';
import { resourceBehind } from '../resources/sight';
import {
  Allocation,
  allocationInput,
  allocationPart,
  allocationState,
  type AllocationInput,
  type AllocationPart,
  type AllocationState,
} from './allocation';
import {
  allocateResource,
  ALLOCATION_STREAM,
  allocationsOfAgency,
  allocationsTo,
  cancelAllocation,
  confirmAllocation,
  declineAllocation,
  findAllocation,
} from './allocations';

const AllocationConnection = connectionOf('Allocation', Allocation);

const AllocationId = (): ParameterDecorator => Argument('id', id, 'The allocation.');

@Resolver(() => Allocation)
export class AllocationResolver {
  @Query(() => AllocationConnection, {
    description: 'The allocations that the caller’s agency made, or has to answer as owner, newest first.',
  })
  allocations(
    @Ctx() context: Context,
    @Argument('state', optional(allocationState), 'Only those in this state.')
    state: AllocationState | null | undefined,
    @Argument('part', optional(allocationPart), 'Only those in which the agency has this part.')
    part: AllocationPart | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Allocation>> {
    return allocationsOfAgency(context, { part, state }, page);
  }

  @FieldResolver(() => Incident, {
    nullable: true,
    description: 'Where it is to go. Null for an owner who may not otherwise see that incident.',
  })
  incident(@Ctx() context: Context, @Root() { incidentId }: Allocation): Promise<Reference | null> {
    return readAs(context, incidentId, 'PUBLIC', () => ({ id: incidentId }));
  }

  @FieldResolver(() => String, { description: 'That incident’s name, which the owner is always told.' })
  async incidentName(@Ctx() context: Context, @Root() allocation: Allocation): Promise<string | undefined> {
    return (await destinationOf(context, allocation))?.name;
  }

  @FieldResolver(() => String, { description: 'And its number.' })
  async incidentNumber(@Ctx() context: Context, @Root() allocation: Allocation): Promise<string | undefined> {
    return (await destinationOf(context, allocation))?.number;
  }

  @FieldResolver(() => Boolean, { description: 'Whether that incident is a drill.' })
  async exercise(@Ctx() context: Context, @Root() allocation: Allocation): Promise<boolean | undefined> {
    return (await destinationOf(context, allocation))?.exercise;
  }

  @FieldResolver(() => Resource, { description: 'What is allocated.' })
  resource(@Ctx() context: Context, @Root() allocation: Allocation): Promise<Resource | null> {
    return resourceBehind(context, allocation.resourceId);
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The center that made it.' })
  center(@Root() allocation: Allocation): Reference {
    return { id: allocation.centerId };
  }

  @FieldResolver(() => Deployment, {
    nullable: true,
    description: 'What confirming it committed. For the owner and those who take part.',
  })
  deployment(
    @Ctx() context: Context,
    @Root() { incidentId, ownerId, deploymentId }: Allocation,
  ): Promise<Deployment | null> {
    const read = (): Promise<Deployment | null> => rowById(context, Deployment, deploymentId);
    return belongsTo(context.actor, ownerId) ? read() : readAs(context, incidentId, 'PARTNER', read);
  }

  @Mutation(() => Allocation, {
    description: 'Decides that a resource should go to an incident, and asks its owner. For the incident’s centers.',
  })
  allocateResource(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', allocationInput, 'What, and why.') input: AllocationInput,
  ): Promise<Allocation> {
    return allocateResource(context, incidentId, input);
  }

  @Mutation(() => Allocation, { description: 'Commits the resource as allocated. For its owner.' })
  confirmAllocation(@Ctx() context: Context, @AllocationId() allocationId: string): Promise<Allocation> {
    return confirmAllocation(context, allocationId);
  }

  @Mutation(() => Allocation, { description: 'Refuses an allocation. For the resource’s owner.' })
  declineAllocation(
    @Ctx() context: Context,
    @AllocationId() allocationId: string,
    @Reason() reason: string,
  ): Promise<Allocation> {
    return declineAllocation(context, allocationId, reason);
  }

  @Mutation(() => Allocation, {
    description: 'Takes back an allocation that has not been answered. For the center that made it.',
  })
  cancelAllocation(
    @Ctx() context: Context,
    @AllocationId() allocationId: string,
    @Reason() reason: string,
  ): Promise<Allocation> {
    return cancelAllocation(context, allocationId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentAllocationsResolver {
  @FieldResolver(() => AllocationConnection, {
    nullable: true,
    description: 'What centers have allocated to it, newest first. For command.',
  })
  allocations(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Allocation> | null> {
    return allocationsTo(context, incident.id, page);
  }
}

export const AllocationStream = noticeStream({
  name: ALLOCATION_STREAM,
  description:
    'From now on, each allocation as it is made or settled: to its center, its owner and the incident’s command.',
  type: Allocation,
  args: {},
  find: findAllocation,
});
