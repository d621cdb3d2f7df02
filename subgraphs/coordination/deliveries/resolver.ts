import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import type { Context } from '../../../core/context';
import { Argument, Inner } from '../../../core/graph/decorators';
import { rowById } from '../../../core/lookups';
import { count, id, json } from '../../../core/values/primitives';
import { Json } from '../../../core/values/scalars';
import { list } from '../../../core/values/value-type';
import {
  attempt,
  type Attempt,
  type Backlog,
  type LeasedDelivery,
} from '../../../domain/contracts/coordination/deliveries';
import { Destination, destinationState, type DestinationState } from '../destinations/destination';
import { findDestination } from '../destinations/destinations';
import { Incident } from '../incidents/incident';
import { findIncident } from '../incidents/incidents';
import { readBacklog } from './backlog';
import { Delivery } from './delivery';
import { runRound } from './round';

@Resolver(() => Delivery)
export class DeliveryResolver {
  @FieldResolver(() => Incident, {
    nullable: true,
    description: 'The report’s incident, if the caller may know of it.',
  })
  async incident(@Ctx() context: Context, @Root() { incidentId }: Delivery): Promise<Incident | null> {
    return incidentId === null ? null : findIncident(context, incidentId);
  }

  @FieldResolver(() => Destination, { nullable: true, description: 'Where it goes. For that agency’s administrators.' })
  destination(@Ctx() context: Context, @Root() delivery: Delivery): Promise<Destination | null> {
    return findDestination(context, delivery.destinationId);
  }

  @FieldResolver(() => destinationState.output, { description: 'Its destination’s state, which may be why it waits.' })
  async destinationState(@Ctx() context: Context, @Root() delivery: Delivery): Promise<DestinationState> {
    return (await rowById(context, Destination, delivery.destinationId))?.state ?? 'REMOVED';
  }

  @Inner()
  @Mutation(() => Json, { description: 'Records a worker’s attempts, renews its leases, and gives it what is due.' })
  deliveryRound(
    @Ctx() context: Context,
    @Argument('attempts', json(z.array(attempt)), 'Those that have ended.') attempts: Attempt[],
    @Argument('holding', list(id), 'The leases of those under way.') holding: string[],
    @Argument('webhooks', count, 'How many more webhooks it can call.') webhooks: number,
    @Argument('mails', count, 'How many more mails it can send.') mails: number,
  ): Promise<LeasedDelivery[]> {
    return runRound(context, { attempts, holding, webhooks, mails });
  }

  @Inner()
  @Query(() => Json, { description: 'What each channel owes, for metrics.' })
  deliveryBacklog(@Ctx() context: Context): Promise<Backlog[]> {
    return readBacklog(context);
  }
}
