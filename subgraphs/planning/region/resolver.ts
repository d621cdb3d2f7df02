import { Args, Ctx, Query, Resolver } from 'type-graphql';
import { requireMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageOfList, type Page } from '../../../core/graph/paging';
import { yesNo } from '../../../core/values/primitives';
import { optional, type ValueOf } from '../../../core/values/value-type';
import { Unacknowledged } from '../../../domain/access/board-filter';
import { incidentFilter, type IncidentFilter } from '../../../domain/access/incident-filter';
import { addUp } from './adding';
import { addUpBy, groupings, MOST_GROUPS, totalsGroup, type TotalsGroup } from './groups';
import { needsByKind, RegionNeed } from './needs';
import { regionTotals, type RegionTotals } from './totals';

const RegionNeedConnection = connectionOf('RegionNeed', RegionNeed);

const Filter = (): ParameterDecorator =>
  Argument('filter', optional(incidentFilter), 'Which incidents. Drills and duplicates are always left out.');

@Resolver()
export class RegionTotalsResolver {
  @Query(() => regionTotals.output, {
    description:
      'Totals from each incident’s latest approved report, counting only the blocks that the caller may see. With a region, they count what was reported in it: the areas there, and the rest of an incident that lies wholly inside it.',
  })
  regionTotals(
    @Ctx() context: Context,
    @Filter() filter: IncidentFilter | null | undefined,
    @Unacknowledged() unacknowledged: boolean | null | undefined,
    @Argument(
      'placedOnly',
      optional(yesNo),
      'A figure that a report does not give by area counts in full in each region that its incident reaches. If true, it is `unplaced` instead, unless the incident lies wholly in the region.',
    )
    placedOnly: boolean | null | undefined,
  ): Promise<RegionTotals> {
    return addUp(context, { filter, unacknowledged }, placedOnly ?? false);
  }

  @Query(() => [totalsGroup.output], {
    description: `\`regionTotals\` in groups, ${MOST_GROUPS} at most, in the order of their keys. Their figures add up to its own with \`placedOnly\`; by DAY, those of each group’s last day do.`,
  })
  groupedTotals(
    @Ctx() context: Context,
    @Argument('by', groupings, 'One or more, such as REGENCY and HAZARD.') by: ValueOf<typeof groupings>,
    @Filter() filter: IncidentFilter | null | undefined,
    @Unacknowledged() unacknowledged: boolean | null | undefined,
  ): Promise<TotalsGroup[]> {
    return addUpBy(context, { filter, unacknowledged }, by);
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
    return pageOfList(context, await needsByKind(context, { ...filter, closed: false }), page);
  }
}
