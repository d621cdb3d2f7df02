import { Args, Ctx, FieldResolver, ID, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Inner, OwnAgencyId, type Reference } from '../../../core/graph/decorators';
import { noticeStream } from '../../../core/graph/notice-stream';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency, Incident } from '../references';
import { ReportDeadline } from './deadline';
import { DEADLINE_STREAM, deadlinesOf, findDeadline, overdueReports } from './deadlines';
import { reviewDeadlines, reviewsOwed } from './review';
import { ReportingRule, reportingRuleInput, type ReportingRuleInput } from './rule';
import { findReportingRule, setReportingRule, withdrawReportingRule } from './rules';

const DeadlineConnection = connectionOf('ReportDeadline', ReportDeadline);

const Version = (): ParameterDecorator =>
  Argument('version', optional(count), 'The version that was read, or 0 for none. CONFLICT if it has moved on.');

@Resolver()
class ReportingRuleResolver {
  @Query(() => ReportingRule, {
    nullable: true,
    description: 'A center’s reporting rule, if it has set one. For its members.',
  })
  reportingRule(@Ctx() context: Context, @OwnAgencyId() agencyId?: string | null): Promise<ReportingRule | null> {
    return findReportingRule(context, agencyId);
  }

  @Mutation(() => ReportingRule, {
    description: 'Sets when a center wants reports from the incidents that it follows. For its administrators.',
  })
  setReportingRule(
    @Ctx() context: Context,
    @Argument('input', reportingRuleInput, 'The rule.') input: ReportingRuleInput,
    @Version() version?: number | null,
    @OwnAgencyId() agencyId?: string | null,
  ): Promise<ReportingRule> {
    return setReportingRule(context, input, { agencyId, version });
  }

  @Mutation(() => ReportingRule, {
    description: 'Ends a center’s rule, and with it its deadlines. For its administrators.',
  })
  withdrawReportingRule(
    @Ctx() context: Context,
    @Version() version?: number | null,
    @OwnAgencyId() agencyId?: string | null,
  ): Promise<ReportingRule> {
    return withdrawReportingRule(context, { agencyId, version });
  }
}

@Resolver(() => ReportDeadline)
class DeadlineResolver {
  @FieldResolver(() => Incident, { nullable: true, description: 'The incident that is to report.' })
  incident(@Root() deadline: ReportDeadline): Reference {
    return { id: deadline.incidentId };
  }

  @FieldResolver(() => Agency, { nullable: true, description: 'The center that wants the report.' })
  center(@Root() deadline: ReportDeadline): Reference {
    return { id: deadline.agencyId };
  }

  @Query(() => DeadlineConnection, {
    description: 'The reports that are overdue at the caller’s center, the longest overdue first.',
  })
  overdueReports(@Ctx() context: Context, @Args(() => PageArgs) page: PageArgs): Promise<Page<ReportDeadline>> {
    return overdueReports(context, page);
  }

  @Inner()
  @Query(() => [ID], { description: 'The incidents whose deadlines need another look.' })
  deadlineReviewsOwed(@Ctx() context: Context): Promise<string[]> {
    return reviewsOwed(context);
  }

  @Inner()
  @Mutation(() => Boolean, {
    description: 'Brings an incident’s deadlines up to date, and asks for a draft if one has fallen due.',
  })
  async reviewDeadlines(@Ctx() context: Context, @IncidentId() incidentId: string): Promise<boolean> {
    await reviewDeadlines(context, incidentId);
    return true;
  }
}

@Resolver(() => Incident)
class IncidentDeadlinesResolver {
  @FieldResolver(() => [ReportDeadline], {
    nullable: true,
    description:
      'When centers want its next ICS 209, the soonest first. Command sees every center’s, and a center its own.',
  })
  reportDeadlines(@Ctx() context: Context, @Root() incident: Reference): Promise<ReportDeadline[] | null> {
    return deadlinesOf(context, incident.id);
  }
}

const deadlineStream = noticeStream({
  name: DEADLINE_STREAM,
  description: 'Each deadline that the caller may see, as it is set, falls due, becomes overdue or is met.',
  type: ReportDeadline,
  args: { incidentId: [optional(id), 'Only this incident’s.'] },
  async find(context, deadlineId, { incidentId }) {
    const deadline = await findDeadline(context, deadlineId);
    return incidentId == null || deadline?.incidentId === incidentId ? deadline : null;
  },
});

export const reporting = {
  entities: [ReportDeadline, ReportingRule],
  resolvers: [DeadlineResolver, IncidentDeadlinesResolver, ReportingRuleResolver, deadlineStream],
} as const;
