import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason, type Reference } from '../../../core/graph/decorators';
import { noticeStream } from '../../../core/graph/notice-stream';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { rowById } from '../../../core/lookups';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { agencyFillInput, supplierFillInput, type AgencyFillInput, type SupplierFillInput } from '../fills/input';
import { Incident } from '../references';
import { several } from '../requests/input';
import { STREAMS } from '../requests/settle';
import { acceptOrder, declineOrder, recordSupplierFill } from './answering';
import { cancelOrder, referOrder, relayOrder, repriceOrder } from './following-up';
import { orderInput, quoteInput, relayInput, type OrderInput, type QuoteInput, type RelayInput } from './input';
import { ResourceOrder } from './order';
import { placeOrder } from './placing';
import { findOrder, orderFilter, ordersOn, ordersToMyAgency, type OrderFilter } from './reading';

const OrderConnection = connectionOf('ResourceOrder', ResourceOrder);

const OrderId = (): ParameterDecorator => Argument('id', id, 'The order.');
const Filter = (): ParameterDecorator => Argument('filter', optional(orderFilter), 'Which of them.');

const ORDERERS = 'For the Supply Unit, Procurement, or above.';

@Resolver()
export class OrderResolver {
  @Query(() => ResourceOrder, {
    nullable: true,
    description:
      'One order, for those who see its request and the agencies that it is addressed to. Null to anyone else.',
  })
  resourceOrder(@Ctx() context: Context, @OrderId() orderId: string): Promise<ResourceOrder | null> {
    return findOrder(context, orderId);
  }

  @Query(() => OrderConnection, {
    description: 'What any incident has ordered from the caller’s agency, newest first.',
  })
  ordersAddressedToMyAgency(
    @Ctx() context: Context,
    @Filter() filter: OrderFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ResourceOrder>> {
    return ordersToMyAgency(context, filter ?? {}, page);
  }

  @Mutation(() => ResourceOrder, {
    description: 'Orders what an approved request lacks, within its estimate. For the request’s `orderedBy`, or above.',
  })
  placeOrder(
    @Ctx() context: Context,
    @Argument('requestId', id, 'The request.') requestId: string,
    @Argument('input', orderInput, 'The order.') input: OrderInput,
  ): Promise<ResourceOrder> {
    return placeOrder(context, requestId, input);
  }

  @Mutation(() => ResourceOrder, {
    description:
      'Fills an order, in part or whole, with the caller’s agency’s resources. For any member of an agency that it is addressed to, which does not thereby join the incident. CONFLICT where a line lacks fewer, or too few are free.',
  })
  acceptOrder(
    @Ctx() context: Context,
    @OrderId() orderId: string,
    @Argument('fills', several(agencyFillInput), 'What is sent. All are made, or none.') fills: AgencyFillInput[],
  ): Promise<ResourceOrder> {
    return acceptOrder(context, orderId, fills);
  }

  @Mutation(() => ResourceOrder, {
    description:
      'Declines what an order still lacks. For any member of an agency that it is addressed to; the Supply Unit or Procurement records a supplier’s refusal.',
  })
  declineOrder(@Ctx() context: Context, @OrderId() orderId: string, @Reason() reason: string): Promise<ResourceOrder> {
    return declineOrder(context, orderId, reason);
  }

  @Mutation(() => ResourceOrder, {
    description: `Records what a supplier sends, as a resource that the lead agency has hired until it is released. ${ORDERERS}`,
  })
  recordSupplierFill(
    @Ctx() context: Context,
    @OrderId() orderId: string,
    @Argument('input', supplierFillInput, 'What is sent.') input: SupplierFillInput,
  ): Promise<ResourceOrder> {
    return recordSupplierFill(context, orderId, input);
  }

  @Mutation(() => ResourceOrder, { description: `Addresses an open order to further agencies. ${ORDERERS}` })
  referOrder(
    @Ctx() context: Context,
    @OrderId() orderId: string,
    @Argument('agencyIds', several(id), 'The agencies. One that had declined is asked afresh.') agencyIds: string[],
  ): Promise<ResourceOrder> {
    return referOrder(context, orderId, agencyIds);
  }

  @Mutation(() => ResourceOrder, {
    description: 'Records a quote, within the request’s estimate. For the request’s `orderedBy`, or above.',
  })
  repriceOrder(
    @Ctx() context: Context,
    @OrderId() orderId: string,
    @Argument('lines', several(quoteInput), 'The lines whose cost has changed.') quotes: QuoteInput[],
  ): Promise<ResourceOrder> {
    return repriceOrder(context, orderId, quotes);
  }

  @Mutation(() => ResourceOrder, { description: `Adds to an order’s relay log, block 13 of its form. ${ORDERERS}` })
  relayOrder(
    @Ctx() context: Context,
    @OrderId() orderId: string,
    @Argument('input', relayInput, 'The entry.') input: RelayInput,
  ): Promise<ResourceOrder> {
    return relayOrder(context, orderId, input);
  }

  @Mutation(() => ResourceOrder, {
    description: `Calls off an order, and frees the resources and the money for all that has not checked in. ${ORDERERS}`,
  })
  cancelOrder(@Ctx() context: Context, @OrderId() orderId: string, @Reason() reason: string): Promise<ResourceOrder> {
    return cancelOrder(context, orderId, reason);
  }
}

@Resolver(() => Incident)
export class IncidentOrdersResolver {
  @FieldResolver(() => OrderConnection, {
    nullable: true,
    description: 'Its ICS 260s by control number: the one log, whichever fund pays. For command.',
  })
  resourceOrders(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Filter() filter: OrderFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<ResourceOrder> | null> {
    return ordersOn(context, incident.id, filter ?? {}, page);
  }
}

export const orderStream = noticeStream({
  name: STREAMS.addressed,
  description:
    'Each order to the caller’s agency, as it is placed and whenever it changes. It starts now: `ordersAddressedToMyAgency` has the earlier ones.',
  type: ResourceOrder,
  args: {},
  async find(context, orderId) {
    const order = await rowById(context, ResourceOrder, orderId);
    return order?.isAddressedTo(context.actor) ? order : null;
  },
});
