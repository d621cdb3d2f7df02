import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { requireMember } from '../../../core/access/actor';
import { incidentFilter, type IncidentFilter } from '../../../core/access/incident-filter';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageOfList, type Page } from '../../../core/graph/paging';
import { optional } from '../../../core/values/value-type';
import { latestReports } from './latest';
import { needsByKind, RegionNeed } from './needs';
import { addUp, regionTotals, TOTALLED, type RegionTotals } from './totals';

const RegionNeedConnection = connectionOf('RegionNeed', RegionNeed);

const Filter = (): ParameterDecorator =>
  Argument('filter', optional(incidentFilter), 'Which incidents. Drills and duplicates are always left out.');

@Resolver()
export class RegionTotalsResolver {
  @Query(() => regionTotals.output, {
    description:
      'Totals from each incident’s latest approved report, counting only the blocks that the caller may see.',
  })
  async regionTotals(@Ctx() context: Context, @Filter() filter?: IncidentFilter | null): Promise<RegionTotals> {
    return addUp(await latestReports(context, filter ?? {}, TOTALLED));
  }

  @Query(() => RegionNeedConnection, {
    description:
      'The critical needs in each open incident’s latest approved report, by kind, the most urgent first. Needs a token.',
  })
  async regionNeeds(
    @Ctx() context: Context,
    @Filter() filter: IncidentFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<RegionNeed>> {
    requireMember(context.actor);
    return pageOfList(
      context,
      needsByKind(await latestReports(context, { ...filter, closed: false }, ['criticalNeeds'])),
      page,
    );
  }
}
