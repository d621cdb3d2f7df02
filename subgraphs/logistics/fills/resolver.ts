import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { id } from '../../../core/values/primitives';
import { Deployment } from '../deployments/deployment';
import { ResourceOrder } from '../orders/order';
import { several } from '../requests/input';
import { ResourceRequest } from '../requests/request';
import { Fill, stands, type TracedFill } from './fill';
import { fillFromScene, reviseTimes } from './fills';
import { sceneFillInput, timesInput, type SceneFillInput, type Times } from './input';

@Resolver(() => Fill)
export class FillResolver {
  @FieldResolver(() => Deployment, { description: 'The resource’s stay with the incident, by which it is checked in.' })
  deployment(@Root() fill: TracedFill): Deployment {
    return fill.deployment;
  }

  @FieldResolver(() => Boolean, { description: 'It was turned back before it checked in, and so fills nothing.' })
  withdrawn(@Root() fill: TracedFill): boolean {
    return !stands(fill.deployment);
  }

  @Mutation(() => ResourceRequest, {
    description:
      'Fills a request, in part or whole, from what is on the incident and available. For the Resources Unit or above, once a section chief has signed.',
  })
  fillRequestFromScene(
    @Ctx() context: Context,
    @Argument('id', id, 'The request.') requestId: string,
    @Argument('fills', several(sceneFillInput), 'What fills it. All are made, or none.') fills: SceneFillInput[],
  ): Promise<ResourceRequest> {
    return fillFromScene(context, requestId, fills);
  }

  @Mutation(() => ResourceOrder, {
    description:
      'Changes the ETD or ETA of something that is on its way. For the agency that sent it, the Supply Unit, Procurement, or above.',
  })
  reviseFillTimes(
    @Ctx() context: Context,
    @Argument('orderId', id, 'The order.') orderId: string,
    @Argument('fillId', id, 'One of its fills.') fillId: string,
    @Argument('input', timesInput, 'The times.') times: Times,
  ): Promise<ResourceOrder> {
    return reviseTimes(context, orderId, fillId, times);
  }
}
