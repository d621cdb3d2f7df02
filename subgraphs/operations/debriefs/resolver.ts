import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { workDebrief, type WorkDebrief } from '../../../forms/operations/debrief';
import { WorkId } from '../assignments/resolver';
import { debriefInput, debriefOf, debriefWork, type DebriefInput } from './debriefs';

@Resolver()
export class DebriefResolver {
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
