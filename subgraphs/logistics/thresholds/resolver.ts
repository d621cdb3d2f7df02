import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { decimal } from '../../../core/values/primitives';
import { shape } from '../../../core/values/value-type';
import { Incident } from '../references';
import type { Thresholds } from '../requests/approval';
import { setThresholds, THRESHOLDS, thresholdsInput, thresholdsOf, type ThresholdsInput } from './setting';

const thresholds = shape('OrderingThresholds', 'Who orders and who signs, by cost in the incident’s currency.', {
  supplies: [decimal, THRESHOLDS.supplies],
  services: [decimal, THRESHOLDS.services],
  commander: [decimal, THRESHOLDS.commander],
});

@Resolver(() => Incident)
export class ThresholdsResolver {
  @FieldResolver(() => thresholds.output, {
    nullable: true,
    description: 'The sums that steer its resource requests. For command.',
  })
  orderingThresholds(@Ctx() context: Context, @Root() incident: Reference): Promise<Thresholds | null> {
    return thresholdsOf(context, incident.id);
  }

  @Mutation(() => thresholds.output, {
    description: 'Sets the sums that steer resource requests. What is approved stays approved. For the Commander.',
  })
  setOrderingThresholds(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', thresholdsInput, 'The sums.') input: ThresholdsInput,
  ): Promise<Thresholds> {
    return setThresholds(context, incidentId, input);
  }
}
