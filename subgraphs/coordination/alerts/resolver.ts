import { Args, Ctx, FieldResolver, Int, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner } from '../../../core/graph/decorators';
import { noticeStream } from '../../../core/graph/notice-stream';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, line, yesNo } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { alertFeedTurn, alertOutcome, type AlertFeedTurn, type AlertOutcome } from '../../../formats/alerts/protocol';
import { alertRecords, type AlertRecord } from '../../../formats/alerts/record';
import { Incident } from '../incidents/incident';
import {
  Alert,
  alertFilter,
  AlertResponse,
  alertState,
  incidentFromAlert,
  StoredAlert,
  type AlertFilter,
  type AlertState,
  type IncidentFromAlert,
} from './alert';
import { alertFeed, endTurn, listFeeds, PolledFeed, takeTurn, type AlertFeed } from './feeds';
import { ALERT_STREAM, fileAlerts } from './filing';
import { pruneAlerts } from './pruning';
import { findAlert, listAlerts } from './reading';
import { incidentsFrom, openIncidentFromAlert } from './responses';
import { replacedBy, replacementOf, stateOf } from './threads';

const AlertConnection = connectionOf('Alert', Alert);

@Resolver(() => Alert)
class AlertResolver {
  @Query(() => AlertConnection, {
    description: 'The latest message of each warning, the last to reach the hub first. Needs a token.',
  })
  alerts(
    @Ctx() context: Context,
    @Argument('filter', optional(alertFilter), 'Which of them.') filter: AlertFilter | null | undefined,
    @Argument('history', optional(yesNo), 'Also those that a later message has updated or cancelled.')
    history: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Alert>> {
    return listAlerts(context, { filter, history }, page);
  }

  @Query(() => Alert, {
    nullable: true,
    description: 'Null both where there is none and where the caller may not see it. Needs a token.',
  })
  alert(@Ctx() context: Context, @Argument('id', id, 'The alert.') alertId: string): Promise<Alert | null> {
    return findAlert(context, alertId);
  }

  @Query(() => [alertFeed.output], {
    description: 'The feeds that the hub polls, to tell a quiet night from a dead link. Needs a token.',
  })
  alertFeeds(@Ctx() context: Context): Promise<AlertFeed[]> {
    return listFeeds(context);
  }

  @FieldResolver(() => alertState.output, { description: 'Whether it still holds.' })
  state(@Ctx() context: Context, @Root() alert: Alert): Promise<AlertState> {
    return stateOf(context, alert);
  }

  @FieldResolver(() => Alert, { nullable: true, description: 'The message that updated or cancelled it.' })
  supersededBy(@Ctx() context: Context, @Root() alert: Alert): Promise<Alert | null> {
    return replacementOf(context, alert);
  }

  @FieldResolver(() => [Alert], { description: 'The messages that it updates or cancels, as far as the hub has them.' })
  supersedes(@Ctx() context: Context, @Root() alert: Alert): Promise<Alert[]> {
    return replacedBy(context, alert);
  }

  @FieldResolver(() => [Incident], {
    description:
      'The incidents opened from it, or from an earlier or later message of the same warning, that the caller may see.',
  })
  incidents(@Ctx() context: Context, @Root() alert: Alert): Promise<Incident[]> {
    return incidentsFrom(context, alert);
  }

  @Mutation(() => Incident, {
    description: '`openIncident`, with the hazard, time, point and regions taken from an alert.',
  })
  openIncidentFromAlert(
    @Ctx() context: Context,
    @Argument('alertId', id, 'The alert.') alertId: string,
    @Argument('input', optional(incidentFromAlert), 'What is to differ.') input?: IncidentFromAlert | null,
  ): Promise<Incident> {
    return openIncidentFromAlert(context, alertId, input ?? {});
  }
}

@Resolver()
class AlertWorkerResolver {
  @Inner()
  @Mutation(() => alertOutcome.output, { description: 'Takes in the alerts that the hub lacks.' })
  fileAlerts(
    @Ctx() context: Context,
    @Argument('records', alertRecords, 'The alerts.') records: AlertRecord[],
    @Argument('agencyId', optional(id), 'Whose they are. Without it, the whole hub’s.') agencyId?: string | null,
  ): Promise<AlertOutcome> {
    return fileAlerts(context, agencyId, records);
  }

  @Inner()
  @Mutation(() => alertFeedTurn.output, { nullable: true, description: 'Null unless it is this worker’s turn.' })
  takeAlertFeedTurn(
    @Ctx() context: Context,
    @Argument('key', line, 'The feed.') key: string,
  ): Promise<AlertFeedTurn | null> {
    return takeTurn(context, key);
  }

  @Inner()
  @Mutation(() => Boolean, { description: 'Records how a turn went, and when the next is due.' })
  endAlertFeedTurn(
    @Ctx() context: Context,
    @Argument('ended', alertFeedTurn, 'The turn.') ended: AlertFeedTurn,
  ): Promise<boolean> {
    return endTurn(context, ended);
  }

  @Inner()
  @Mutation(() => Int, { description: 'Deletes the alerts that are past keeping, and says how many.' })
  pruneAlerts(@Ctx() context: Context): Promise<number> {
    return pruneAlerts(context);
  }
}

const AlertStream = noticeStream({
  name: ALERT_STREAM,
  description: 'From now on, each alert as it reaches the hub, and an earthquake again when BMKG says more of it.',
  type: Alert,
  args: { filter: [optional(alertFilter), 'Which of them.'] },
  find: (context, alertId, { filter }) => findAlert(context, alertId, filter),
});

export const ALERT_RESOLVERS = [AlertResolver, AlertWorkerResolver, AlertStream];

export const ALERT_ENTITIES = [AlertResponse, PolledFeed, StoredAlert];
