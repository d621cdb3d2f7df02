import { Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { hubId } from '../../../core/hub-keys';
import { line } from '../../../core/values/primitives';
import { optional, shape, type ValueOf } from '../../../core/values/value-type';
import { sealText } from '../../../domain/relay/seals';
import { Incident } from '../incidents/incident';
import { fileRelayedIncident } from './filing';
import { sealOfIncident } from './seal';

const hub = shape('Hub', 'One installation, however many processes run it.', {
  id: [line, 'The thumbprint of its key. It outlasts restarts, a new address and a restore.'],
  name: [optional(line), 'What its operator calls it.'],
});

@Resolver(() => Incident)
export class RelayedIncidentResolver {
  @Query(() => hub.output, { description: 'Which hub this is.' })
  async hub(@Ctx() { db, platform }: Context): Promise<ValueOf<typeof hub>> {
    return { id: await hubId(db), name: platform.settings.MACS_HUB_NAME };
  }

  @FieldResolver(() => String, {
    nullable: true,
    description: 'Its identity, sealed by the hub that runs it, for `fileRelayedIncident`. Not for the public.',
  })
  seal(@Ctx() context: Context, @Root() incident: Incident): Promise<string | null> {
    return sealOfIncident(context, incident.id);
  }

  @Mutation(() => Incident, {
    nullable: true,
    description:
      'Opens another hub’s incident here, or brings it up to date. For administrators; once it is here, only those of the agency that first filed it. Null where it has come round again: it is this hub’s own, or another agency has filed as much.',
  })
  fileRelayedIncident(
    @Ctx() context: Context,
    @Argument('seal', sealText, 'The incident’s `seal`, from a hub that has it.') seal: string,
    @Argument('agencyCode', optional(line), 'The agency to file it for. Defaults to the caller’s.')
    agencyCode?: string | null,
  ): Promise<Incident | null> {
    return fileRelayedIncident(context, seal, agencyCode);
  }
}
