import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, type Reference } from '../../../core/graph/decorators';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { priority, type Priority } from '../../../domain/vocabulary/resources';
import type { Requested } from '../../../forms/operations/netting';
import { requestFacts } from '../../../forms/planning/ics209/facts';
import { Incident } from '../references';
import { ResourceRequest } from '../requests/request';
import { requestedOn, requestShortfalls } from './shortfalls';

@Resolver(() => Incident)
export class ShortfallResolver {
  @Mutation(() => [ResourceRequest], {
    description:
      'Raises a request for each piece of a period’s work that lacks something which nobody has asked for, and returns the new requests; so a second call returns none. For the Operations Section Chief, the Resources Unit, the Supply Unit, or above.',
  })
  requestShortfalls(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The operational period.') periodId: string,
    @Argument('priority', optional(priority), 'Of the new requests. Defaults to ROUTINE.') given?: Priority | null,
  ): Promise<ResourceRequest[]> {
    return requestShortfalls(context, periodId, given ?? 'ROUTINE');
  }

  @Inner()
  @FieldResolver(() => requestFacts.output, { nullable: true, description: 'For compiling the ICS 209.' })
  requestFacts(@Ctx() context: Context, @Root() incident: Reference): Promise<Requested[]> {
    return requestedOn(context, incident.id);
  }
}
