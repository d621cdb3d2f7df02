import { Ctx, Field, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { GraphObject, Shown, type Reference } from '../../../core/graph/decorators';
import { money, type Money } from '../../../core/values/measures';
import { count, id, instant, line, text, yesNo } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import type { IncidentIdentity } from '../../../domain/contracts/coordination/directory';
import { incidentById } from '../../../domain/contracts/coordination/identities';
import { formation, KIND_AND_TYPE, priority, type Priority } from '../../../domain/vocabulary/resources';
import { Fill } from '../fills/fill';
import { Agency } from '../references';
import { fileById } from '../requests/file';
import { ITEM } from '../requests/item';
import { findRequest } from '../requests/reading';
import { ResourceRequest } from '../requests/request';
import { itemNumbered } from '../requests/revision';
import { nextStepOf } from './next-step';
import { ResourceOrder } from './order';
import { viewOf } from './reading';
import { orderBlocks, orderSheet } from './sheet';
import { isOpen, staleIfPlacedBy } from './states';

const orderingIncident = shape(
  'OrderingIncident',
  'What an order tells of its incident, even to an agency outside it.',
  {
    id: [id, 'Its id.'],
    number: [line, 'Its number.'],
    name: [line, 'Its name.'],
    timeZone: [line, 'The IANA zone that its times are shown in.'],
    exercise: [yesNo, 'Whether it is a drill.'],
  },
);

const orderLine = shape('OrderLine', 'One line of an order.', {
  number: [line, 'By class, with no gap on the incident: A aircraft, C crews, E equipment, O overhead, S supplies.'],
  item: [count, 'The number of the request’s item that it is for.'],
  category: ITEM.category,
  ...KIND_AND_TYPE,
  formation: [formation, 'What the numbers count.'],
  description: ITEM.description,
  neededAt: ITEM.neededAt,
  quantity: [count, 'How many were ordered.'],
  filled: [count, 'How many are on their way, or have arrived.'],
  outstanding: [count, 'How many can still be filled. None, once the order is declined or cancelled.'],
  cost: [optional(money), 'For the whole line. For command.'],
});

@GraphObject('OrderAddressee', 'An agency that an order is addressed to.')
class Addressee {
  @Field(() => Agency, { nullable: true, description: 'The agency.' })
  agency!: Reference;

  @Shown(optional(instant), 'When it declined, if it has.')
  declinedAt?: string;

  @Shown(optional(text), 'Why it declined.')
  reason?: string;
}

@Resolver(() => ResourceOrder)
export class OrderFieldsResolver {
  @FieldResolver(() => orderingIncident.output, { description: 'The incident that it is for.' })
  incident(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<IncidentIdentity> {
    return incidentById(context, order.incidentId);
  }

  @FieldResolver(() => ResourceRequest, { nullable: true, description: 'Its request, for those who may see that.' })
  request(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<ResourceRequest | null> {
    return findRequest(context, order.requestId);
  }

  @FieldResolver(() => priority.output, { description: 'Its request’s priority.' })
  async priority(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<Priority> {
    return (await fileById(context, order.requestId)).request.priority;
  }

  @FieldResolver(() => String, { description: 'Where it is to be delivered, or to report.' })
  async deliverTo(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<string> {
    return (await fileById(context, order.requestId)).request.deliverTo;
  }

  @FieldResolver(() => [orderLine.output], { description: 'What is ordered.' })
  async lines(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<ValueOf<typeof orderLine>[]> {
    const [file, currency] = await Promise.all([
      fileById(context, order.requestId),
      readAs(context, order.incidentId, 'COMMAND', ({ incident }) => incident.currency),
    ]);
    return order.lines.map((each) => ({
      ...itemNumbered(file.request.items, each.item),
      ...each,
      filled: file.filledOn(each),
      outstanding: file.outstanding(order, each),
      cost: currency === null ? null : { amount: each.cost, currency },
    }));
  }

  @FieldResolver(() => [Addressee], {
    description: 'The agencies that it is addressed to. One that may not see the request sees only itself.',
  })
  async addressees(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<Addressee[]> {
    return (await viewOf(context, order)).agencyIds.map((agencyId) => {
      const decline = order.declineBy(agencyId);
      return { agency: { id: agencyId }, declinedAt: decline?.at, reason: decline?.reason };
    });
  }

  @FieldResolver(() => [Fill], {
    description: 'What was sent for it, oldest first. An agency that may not see the request sees only its own.',
  })
  async fills(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<readonly Fill[]> {
    return (await viewOf(context, order)).fills;
  }

  @FieldResolver(() => money.output, {
    nullable: true,
    description: 'What it is expected to cost: once declined or cancelled, only what was filled. For command.',
  })
  cost(@Ctx() context: Context, @Root() { incidentId, amount }: ResourceOrder): Promise<Money | null> {
    return readAs(context, incidentId, 'COMMAND', ({ incident }) => ({ amount, currency: incident.currency }));
  }

  @FieldResolver(() => String, { nullable: true, description: 'How to reach its supplier. For command.' })
  supplierContact(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<string | null> {
    return readAs(context, order.incidentId, 'COMMAND', () => order.supplierContact);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is still open 72 hours after it was placed.' })
  stale(@Ctx() { platform }: Context, @Root() order: ResourceOrder): boolean {
    return isOpen(order.state) && order.placedAt <= staleIfPlacedBy(platform.clock());
  }

  @FieldResolver(() => String, { description: 'Where it stands and who can move it on, as a sentence.' })
  nextStep(@Root() order: ResourceOrder): string {
    return nextStepOf(order);
  }

  @FieldResolver(() => orderSheet.type, { description: 'The order as its form, block by block, with its relay log.' })
  async ics260(@Ctx() context: Context, @Root() order: ResourceOrder): Promise<object> {
    const view = await viewOf(context, order);
    return orderSheet.show(await orderBlocks(context, order, view), view.audience);
  }
}
