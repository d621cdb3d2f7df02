import { Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { audience, type Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { count, integer } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import type { SituationValues } from '../../../forms/planning/ics209/facts';
import { Incident } from '../references';
import { situationInput, situationView, viewOf, type SituationView } from './situation';
import { setBlockAudience, situationOf, updateSituation } from './situations';

@Resolver(() => Incident)
export class SituationResolver {
  @FieldResolver(() => situationView.output, { nullable: true, description: 'What the team has typed. For command.' })
  async situation(@Ctx() context: Context, @Root() incident: Reference): Promise<SituationView | null> {
    const situation = await situationOf(context, incident.id);
    return situation && viewOf(situation);
  }

  @Mutation(() => situationView.output, {
    description: 'A field left out stays as it is; null clears it. For the Situation Unit or above.',
  })
  async updateSituation(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', situationInput, 'What to change.') edit: SituationValues,
    @Argument('version', optional(count), 'The version that was read. If it has moved on, nothing is changed.')
    version?: number | null,
  ): Promise<SituationView> {
    return viewOf(await updateSituation(context, incidentId, edit, version));
  }

  @Mutation(() => situationView.output, {
    description:
      'Narrowing also covers reports already approved. Widening covers later reports only. For the commander.',
  })
  async setIcs209BlockAudience(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('block', integer, 'From 4 to 53. Blocks 48 to 51 move together.') block: number,
    @Argument('audience', audience, 'The widest audience that may read it.') readers: Audience,
  ): Promise<SituationView> {
    return viewOf(await setBlockAudience(context, incidentId, block, readers));
  }
}
