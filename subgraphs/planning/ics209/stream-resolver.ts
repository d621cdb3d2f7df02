import { Ctx, Query, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, Takes } from '../../../core/graph/decorators';
import { parseArguments } from '../../../core/values/input';
import { count, cursor, id } from '../../../core/values/primitives';
import { list } from '../../../core/values/value-type';
import {
  reportLogEntry,
  reportState,
  STREAM_ARGUMENTS,
  type ReportLogEntry,
  type ReportState,
} from '../../../forms/planning/ics209/log';
import { findReport, followReports, readLog } from './reading';
import { Ics209 } from './view';

function subscribeTo(
  state: 'APPROVED' | 'LIVE',
  start?: string,
): (data: SubscribeResolverData) => Promise<AsyncIterable<Ics209>> {
  return (data) => {
    const context = data.context as Context;
    const { filter, after = start } = parseArguments(
      STREAM_ARGUMENTS,
      data.args as Record<string, unknown>,
      context.platform.settings,
    );
    return followReports(context, state, { filter, after });
  };
}

@Resolver()
export class Ics209StreamResolver {
  @Takes(STREAM_ARGUMENTS)
  @Subscription(() => Ics209, {
    description:
      'Every approved report that the caller may see, once each and in cursor order. With `after` it first sends all that came after that cursor ("0" is the beginning); without, it starts now.',
    subscribe: subscribeTo('APPROVED'),
  })
  ics209Published(@Root() report: unknown): unknown {
    return report;
  }

  @Takes({ filter: STREAM_ARGUMENTS.filter })
  @Subscription(() => Ics209, {
    description:
      'The current live snapshot of each open incident, then each newer one. A slow reader skips to the newest.',
    subscribe: subscribeTo('LIVE', '0'),
  })
  incidentStatus(@Root() report: unknown): unknown {
    return report;
  }

  @Inner()
  @Query(() => [reportLogEntry.output], {
    description: 'The logs behind the two subscriptions, for the gateway to fan out.',
  })
  ics209Log(
    @Ctx() context: Context,
    @Argument('state', reportState, 'Which log.') state: ReportState,
    @Argument('after', cursor, 'Where to start.') after: string,
    @Argument('first', count, 'How many.') first: number,
  ): Promise<ReportLogEntry[]> {
    return readLog(context, state, after, first);
  }

  @Inner()
  @Query(() => [Ics209], { nullable: 'items', description: '`ics209`, for several ids at once.' })
  ics209sById(
    @Ctx() context: Context,
    @Argument('ids', list(id), 'The reports.') ids: string[],
  ): Promise<(Ics209 | null)[]> {
    return Promise.all(ids.map((each) => findReport(context, each)));
  }
}
