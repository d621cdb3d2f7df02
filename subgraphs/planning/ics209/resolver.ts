import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import { audience, type Audience } from '../../../core/auth/audience';
import type { Context } from '../../../core/context';
import { headOf } from '../../../core/db/counters';
import { Argument, IncidentId, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id, yesNo } from '../../../core/values/primitives';
import { inputShape, optional, type ValueOf } from '../../../core/values/value-type';
import { incidentFilter, type IncidentFilter } from '../../../domain/access/incident-filter';
import { Incident } from '../references';
import { correctionInput } from './corrections';
import { approveIcs209, prepareIcs209 } from './drafts';
import { hasSentFinal, latestReport } from './latest';
import { currentReport, findReport, previewReport, readFeed, reportsOf } from './reading';
import { Ics209, present } from './view';

const Ics209Connection = connectionOf('Ics209', Ics209);

const prepareInput = inputShape('PrepareIcs209Input', 'How to prepare a draft.', {
  final: [
    optional(yesNo),
    'The last report of the incident. After it, only reopening allows another, other than a correction. Left out, a correction of a final report is final too.',
  ],
  corrects: [
    optional(correctionInput),
    'Makes it a correction of an earlier report. Put the facts right first: it is compiled from them, as any draft is.',
  ],
});

@Resolver(() => Incident)
export class Ics209Resolver {
  @Query(() => Ics209, {
    nullable: true,
    description: 'Null both where there is none and where the caller may not see it.',
  })
  ics209(
    @Ctx() context: Context,
    @Argument('id', id, 'The report.') reportId: string,
    @Argument(
      'seenBy',
      optional(audience),
      'Gives only the blocks that this audience gets; of a draft, those that approving it now would give them. It never adds to what the caller may see.',
    )
    seenBy?: Audience | null,
  ): Promise<Ics209 | null> {
    return seenBy ? previewReport(context, reportId, seenBy) : findReport(context, reportId);
  }

  @Query(() => Ics209Connection, {
    description:
      'What `ics209Published` sends, for clients that poll. Here `after` is a report’s cursor; without it, the feed starts at the beginning.',
  })
  ics209Feed(
    @Ctx() context: Context,
    @Argument('filter', optional(incidentFilter), 'Which incidents’ reports.')
    filter: IncidentFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Ics209>> {
    return readFeed(context, filter, page);
  }

  @Query(() => String, {
    description:
      'The cursor that means "now". Subscribe after it, and a dropped link loses nothing even before the first report.',
  })
  ics209Cursor(@Ctx() context: Context): Promise<string> {
    return headOf(context.db, 'reports');
  }

  @FieldResolver(() => Ics209, { nullable: true, description: 'Its last approved report.' })
  latestIcs209(@Ctx() context: Context, @Root() incident: Reference): Promise<Ics209 | null> {
    return latestReport(context, incident.id);
  }

  @FieldResolver(() => Boolean, {
    nullable: true,
    description: 'Whether its last report was final, with no reopening since. Only a correction can then be prepared.',
  })
  finalIcs209Sent(@Ctx() context: Context, @Root() incident: Reference): Promise<boolean | null> {
    return hasSentFinal(context, incident.id);
  }

  @FieldResolver(() => Ics209, { nullable: true, description: 'The draft that waits for approval. For command.' })
  draftIcs209(@Ctx() context: Context, @Root() incident: Reference): Promise<Ics209 | null> {
    return currentReport(context, incident.id, 'DRAFT');
  }

  @FieldResolver(() => Ics209, {
    nullable: true,
    description: 'Its live snapshot, while it is open. For command, and for others as `liveStatus` allows.',
  })
  liveIcs209(@Ctx() context: Context, @Root() incident: Reference): Promise<Ics209 | null> {
    return currentReport(context, incident.id, 'LIVE');
  }

  @FieldResolver(() => Ics209Connection, { nullable: true, description: 'Approved reports, oldest first.' })
  ics209s(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Args(() => PageArgs) page: PageArgs,
    @Argument('newestFirst', optional(yesNo), 'Starts from the latest instead.') newestFirst?: boolean | null,
  ): Promise<Page<Ics209> | null> {
    return reportsOf(context, incident.id, page, newestFirst ?? false);
  }

  @Mutation(() => Ics209, {
    description:
      'Has a worker compile a snapshot, and returns it frozen as a draft. It replaces any earlier draft. For the Situation Unit or above.',
  })
  async prepareIcs209(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', optional(prepareInput), 'How to prepare it.') input?: ValueOf<typeof prepareInput> | null,
  ): Promise<Ics209 | null> {
    return present(context, await prepareIcs209(context, incidentId, input ?? {}));
  }

  @Mutation(() => Ics209, {
    description:
      'Numbers and publishes exactly the draft that was read. Approving it again changes nothing. For the Planning Section Chief or above.',
  })
  async approveIcs209(
    @Ctx() context: Context,
    @Argument('id', id, 'The draft.') reportId: string,
  ): Promise<Ics209 | null> {
    return present(context, await approveIcs209(context, reportId));
  }
}
