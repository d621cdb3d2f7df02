import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason } from '../../../core/graph/decorators';
import { count, id } from '../../../core/values/primitives';
import { missionLine, type MissionLine } from '../../../forms/operations/missions';
import { missionInput, type MissionInput } from './mission';
import { planMission, reviseMission, strikeMission } from './missions';

const MissionId = (): ParameterDecorator => Argument('id', id, 'The mission.');

const FOR_AIR = 'For the Air Tactical or Air Support Group Supervisor, or above.';

@Resolver()
export class MissionResolver {
  @Mutation(() => missionLine.output, { description: `Adds a mission to a period’s ICS 220. ${FOR_AIR}` })
  async planMission(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The operational period that it starts in.') periodId: string,
    @Argument('input', missionInput, 'The mission.') input: MissionInput,
  ): Promise<MissionLine> {
    return (await planMission(context, periodId, input)).asLine();
  }

  @Mutation(() => missionLine.output, {
    description: `Replaces a mission. CONFLICT where someone else has since. ${FOR_AIR}`,
  })
  async reviseMission(
    @Ctx() context: Context,
    @MissionId() missionId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', missionInput, 'The mission, whole.') input: MissionInput,
  ): Promise<MissionLine> {
    return (await reviseMission(context, missionId, version, input)).asLine();
  }

  @Mutation(() => missionLine.output, { description: `Strikes a mission from the ICS 220. ${FOR_AIR}` })
  async strikeMission(
    @Ctx() context: Context,
    @MissionId() missionId: string,
    @Reason() reason: string,
  ): Promise<MissionLine> {
    return (await strikeMission(context, missionId, reason)).asLine();
  }
}
