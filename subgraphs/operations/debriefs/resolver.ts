import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, type Reference } from '../../../core/graph/decorators';
import { WorkId } from '../assignments/resolver';
import { OperationalPeriod } from '../references';
import {
  debriefInput,
  debriefOf,
  debriefsOf,
  debriefWork,
  workDebrief,
  type DebriefInput,
  type WorkDebrief,
} from './debriefs';

@Resolver(() => OperationalPeriod)
export class DebriefResolver {
  @FieldResolver(() => [workDebrief.output], {
    nullable: true,
    description: 'How each piece of work on its ICS 215 went. For command.',
  })
  debriefs(@Ctx() context: Context, @Root() period: Reference): Promise<WorkDebrief[] | null> {
    return debriefsOf(context, period.id);
  }

  @Mutation(() => workDebrief.output, {
    description:
      'Reports how much of a piece of work was done. The latest report stands. For whoever leads its division or branch, the Operations Section Chief, the Situation Unit, or above.',
  })
  async debriefWorkAssignment(
    @Ctx() context: Context,
    @WorkId() workId: string,
    @Argument('input', debriefInput, 'How it went.') input: DebriefInput,
  ): Promise<WorkDebrief> {
    return debriefOf(context, await debriefWork(context, workId, input));
  }
}
