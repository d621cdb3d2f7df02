import { Ctx, FieldResolver, Mutation, Resolver, Root, type ClassType } from 'type-graphql';
import type { Context } from '../../../../core/context';
import { Argument, Reason } from '../../../../core/graph/decorators';
import { count, id } from '../../../../core/values/primitives';
import { workRow, type WorkRow } from '../../../../forms/operations/ics215';
import { FOR_SAFETY } from '../chain';
import { addHazard, hazardsOf, reviseHazard, strikeHazard } from './hazards';
import { WorkHazard, workHazardInput, type WorkHazardInput } from './work-hazard';

const HazardId = (): ParameterDecorator => Argument('id', id, 'The hazard.');

@Resolver(() => workRow.output as ClassType)
export class WorkHazardResolver {
  @FieldResolver(() => [WorkHazard], {
    description: 'Its safety analysis as it is now, with the gravest hazard first.',
  })
  hazards(@Ctx() context: Context, @Root() work: WorkRow): Promise<WorkHazard[]> {
    return hazardsOf(context, work.id);
  }

  @Mutation(() => WorkHazard, { description: `Adds a hazard of some work to the ICS 215A. ${FOR_SAFETY}` })
  addWorkHazard(
    @Ctx() context: Context,
    @Argument('workAssignmentId', id, 'The work, on the ICS 215.') workId: string,
    @Argument('input', workHazardInput, 'The hazard.') input: WorkHazardInput,
  ): Promise<WorkHazard> {
    return addHazard(context, workId, input);
  }

  @Mutation(() => WorkHazard, {
    description: `Replaces a hazard and its mitigation. CONFLICT where someone else has since. ${FOR_SAFETY}`,
  })
  reviseWorkHazard(
    @Ctx() context: Context,
    @HazardId() hazardId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', workHazardInput, 'The hazard, whole.') input: WorkHazardInput,
  ): Promise<WorkHazard> {
    return reviseHazard(context, hazardId, version, input);
  }

  @Mutation(() => WorkHazard, { description: `Strikes a hazard from the ICS 215A. ${FOR_SAFETY}` })
  strikeWorkHazard(
    @Ctx() context: Context,
    @HazardId() hazardId: string,
    @Reason() reason: string,
  ): Promise<WorkHazard> {
    return strikeHazard(context, hazardId, reason);
  }
}
