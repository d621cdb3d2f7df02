import { Ctx, Field, FieldResolver, Mutation, Query, Resolver, Root, Subscription } from 'type-graphql';
import { requireService } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument, GraphObject, IncidentId, Inner, Shown } from '../../../core/graph/decorators';
import { count, cursor, id, yesNo } from '../../../core/values/primitives';
import { readAs } from '../../../domain/access/standing';
import {
  accessChange,
  accessLogEntry,
  type AccessChange,
  type AccessLogEntry,
} from '../../../domain/contracts/coordination/access-change';
import { Agency } from '../agencies/agency';
import { Incident } from '../incidents/incident';
import { readAccessLog } from './access-log';
import {
  followAccess,
  IS_PUBLIC,
  LIVE_STATUS,
  namedCenters,
  setSharing,
  shareWithCenter,
  sharingInput,
  stopSharingWithCenter,
  type SharingInput,
} from './sharing';

@GraphObject('Sharing', 'Who follows an incident, besides those who take part and the centers of its regions.')
class Sharing {
  @Shown(yesNo, IS_PUBLIC)
  public!: boolean;

  @Shown(yesNo, LIVE_STATUS)
  liveStatus!: boolean;

  @Field(() => [Agency], { description: 'The centers that it has been shared with by name.' })
  centers!: Agency[];
}

@Resolver(() => Incident)
export class SharingResolver {
  @FieldResolver(() => Sharing, { nullable: true, description: 'Who else follows it. For command.' })
  sharing(@Ctx() context: Context, @Root() incident: Incident): Promise<Sharing | null> {
    return readAs(context, incident.id, 'COMMAND', async () => ({
      public: incident.public,
      liveStatus: incident.liveStatus,
      centers: await namedCenters(context, incident.id),
    }));
  }

  @Mutation(() => Incident, {
    description: 'Opens the incident to the public, or its live status to centers. For its commander.',
  })
  setSharing(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', sharingInput, 'What to change.') input: SharingInput,
  ): Promise<Incident> {
    return setSharing(context, incidentId, input);
  }

  @Mutation(() => Incident, {
    description: 'Lets an agency follow the incident as a center, whatever its jurisdiction. For its commander.',
  })
  shareWithCenter(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('agencyId', id, 'The center.') agencyId: string,
  ): Promise<Incident> {
    return shareWithCenter(context, incidentId, agencyId);
  }

  @Mutation(() => Incident, {
    description: 'Undoes `shareWithCenter`. A center whose jurisdiction covers the incident still follows it.',
  })
  stopSharingWithCenter(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('agencyId', id, 'The center.') agencyId: string,
  ): Promise<Incident> {
    return stopSharingWithCenter(context, incidentId, agencyId);
  }

  @Subscription(() => accessChange.output, {
    description: 'From now on, each time that the caller gains, loses or changes their audience to an incident.',
    subscribe: ({ context }) => followAccess(context as Context),
  })
  incidentAccessChanged(@Root() change: AccessChange): AccessChange {
    return change;
  }

  @Inner()
  @Query(() => [accessLogEntry.output], {
    description: 'The log behind `incidentAccessChanged`, for the gateway to fan out.',
  })
  accessLog(
    @Ctx() context: Context,
    @Argument('after', cursor, 'Where to start.') after: string,
    @Argument('first', count, 'How many.') first: number,
  ): Promise<AccessLogEntry[]> {
    requireService(context.actor);
    return readAccessLog(context.db, after, first);
  }
}
