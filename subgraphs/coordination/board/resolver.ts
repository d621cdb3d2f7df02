import { Args, Ctx, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { optional } from '../../../core/values/value-type';
import { Unacknowledged } from '../../../domain/access/board-filter';
import { incidentFilter, type IncidentFilter } from '../../../domain/access/incident-filter';
import { bounds, GRID, incidentCluster, readClusters, type Bounds, type IncidentCluster } from './clusters';
import { BoardEntry, readBoard } from './entries';

const BoardEntryConnection = connectionOf('BoardEntry', BoardEntry);

@Resolver()
export class BoardResolver {
  @Query(() => BoardEntryConnection, {
    description:
      'The incidents that the caller may see, by the moment of their latest report, or else of their start, the latest first. Its cursors are positions: after "100" comes the 101st.',
  })
  incidentBoard(
    @Ctx() context: Context,
    @Argument('filter', optional(incidentFilter), 'Which of them.') filter: IncidentFilter | null | undefined,
    @Unacknowledged() unacknowledged: boolean | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<BoardEntry>> {
    return readBoard(context, { filter, unacknowledged }, page);
  }

  @Query(() => [incidentCluster.output], {
    description: `Where the incidents that the caller may see are, the largest cluster first: those with a point on a grid of ${GRID} by ${GRID}, and the rest by region.`,
  })
  incidentClusters(
    @Ctx() context: Context,
    @Argument('filter', optional(incidentFilter), 'Which of them.') filter: IncidentFilter | null | undefined,
    @Argument(
      'within',
      optional(bounds),
      'What the grid covers: by default, every point. Incidents with no point, or a withheld one, always come.',
    )
    within: Bounds | null | undefined,
    @Unacknowledged() unacknowledged: boolean | null | undefined,
  ): Promise<IncidentCluster[]> {
    return readClusters(context, { filter, unacknowledged }, within);
  }
}
