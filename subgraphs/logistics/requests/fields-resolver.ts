import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { isMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import type { Reference } from '../../../core/graph/decorators';
import { money, type Money } from '../../../core/values/measures';
import { count, decimal, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import { agenciesById } from '../../../domain/contracts/coordination/identities';
import { formation } from '../../../domain/vocabulary/resources';
import { Fill } from '../fills/fill';
import { ResourceOrder } from '../orders/order';
import { Agency, Incident } from '../references';
import { readThresholds } from '../thresholds/thresholds';
import { unsignedSteps } from './approval';
import { fileById } from './file';
import { costOf, ITEM } from './item';
import { nextStepOf } from './next-step';
import { mayBeSigned, standingFor } from './reading';
import { ResourceRequest } from './request';
import { requestBlocks, requestSheet } from './sheet';
import { isAwaiting, requestState, type RequestState } from './states';

const requestItem = shape('RequestItem', 'One thing that is requested, and how far it has got.', {
  number: [count, 'Its number within the request, which never changes.'],
  ...ITEM,
  formation: [formation, 'What the numbers count.'],
  estimatedCost: [optional(decimal), ITEM.estimatedCost[1]],
  service: [yesNo, 'Whether it is bought as a service.'],
  filled: [count, 'How many have been found: on their way, or arrived.'],
  lacking: [count, 'How many have not. None, once the request is denied or cancelled.'],
  onOrder: [count, 'How many of those that lack are on an open order.'],
});

@Resolver(() => ResourceRequest)
export class RequestFieldsResolver {
  @FieldResolver(() => Incident, { nullable: true, description: 'The incident that it is for.' })
  incident(@Root() request: ResourceRequest): Reference {
    return { id: request.incidentId };
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The requester’s agency.' })
  agency(@Root() request: ResourceRequest): Reference {
    return { id: request.agencyId };
  }

  @FieldResolver(() => [requestItem.output], { description: 'What is wanted.' })
  async items(@Ctx() context: Context, @Root() { id }: ResourceRequest): Promise<ValueOf<typeof requestItem>[]> {
    const file = await fileById(context, id);
    return file.request.items.map((item) => ({
      ...item,
      filled: file.filled(item),
      lacking: file.lacking(item),
      onOrder: file.onOrder(item),
    }));
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description: 'The sum of its items’ estimates, which its orders cannot exceed. Null where no item has one.',
  })
  async estimatedCost(@Ctx() context: Context, @Root() request: ResourceRequest): Promise<Money | null> {
    if (request.items.every(({ estimatedCost }) => estimatedCost == null)) return null;
    const standing = await standingFor(context, request);
    return standing && { amount: costOf(request.items).toFixed(), currency: standing.incident.currency };
  }

  @FieldResolver(() => String, { description: 'Where it stands and who can move it on, as a sentence.' })
  nextStep(@Root() request: ResourceRequest): string {
    return nextStepOf(request);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the caller may sign the step that it waits on.' })
  awaitsMySignature(@Ctx() context: Context, @Root() request: ResourceRequest): Promise<boolean> {
    return mayBeSigned(context, request);
  }

  @FieldResolver(() => [requestState.output], {
    description: 'The steps that are still to be signed, from the one that it waits on. Empty where it waits on none.',
  })
  async stepsAhead(@Ctx() context: Context, @Root() request: ResourceRequest): Promise<RequestState[]> {
    const standing = isAwaiting(request.state) && (await standingFor(context, request));
    return standing ? unsignedSteps(request, await readThresholds(context.db, standing.incident)) : [];
  }

  @FieldResolver(() => Boolean, { description: 'Whether the caller raised it.' })
  raisedByMe(@Ctx() { actor }: Context, @Root() request: ResourceRequest): boolean {
    return isMember(actor, request.memberId);
  }

  @FieldResolver(() => [ResourceOrder], { description: 'The orders that were placed for it, oldest first.' })
  async orders(@Ctx() context: Context, @Root() { id }: ResourceRequest): Promise<ResourceOrder[]> {
    return (await fileById(context, id)).orders;
  }

  @FieldResolver(() => [Fill], { description: 'What was found for it, on scene or by order, oldest first.' })
  async fills(@Ctx() context: Context, @Root() { id }: ResourceRequest): Promise<Fill[]> {
    return (await fileById(context, id)).fills;
  }

  @FieldResolver(() => requestSheet.type, { nullable: true, description: 'The request as its form, block by block.' })
  async ics213RR(@Ctx() context: Context, @Root() request: ResourceRequest): Promise<object | null> {
    const [standing, file] = await Promise.all([standingFor(context, request), fileById(context, request.id)]);
    if (!standing) return null;
    const agencies = await agenciesById(
      context,
      file.liveOrders.flatMap((order) => order.undeclined()),
    );
    return requestSheet.show(requestBlocks(file, standing.incident, agencies), standing.audience);
  }
}
