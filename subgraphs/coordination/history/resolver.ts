import { Args, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { z } from 'zod';
import { administers } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageWithin, type Page } from '../../../core/graph/paging';
import { JournalEntry } from '../../../core/journal/entry';
import { readRevisions } from '../../../core/journal/journal';
import { count, id, instant, json, line, yesNo } from '../../../core/values/primitives';
import { optional, shape } from '../../../core/values/value-type';
import { readAs } from '../../../domain/access/standing';
import { Agency } from '../agencies/agency';
import { Incident } from '../incidents/incident';

const entry = shape('JournalEntry', 'One change, as it was recorded. Entries are never altered or removed.', {
  revision: [count, '1, 2, 3 … for each incident or agency, with no gap.'],
  type: [line, 'What happened, such as "figures.accepted".'],
  by: [optional(line), 'The name of the member who did it. Null for the hub’s workers.'],
  memberId: [optional(id), 'That member’s id.'],
  occurredAt: [instant, 'When it happened.'],
  recordedAt: [instant, 'When the hub recorded it.'],
  details: [json(z.unknown()), 'The ids and values involved. They depend on `type`.'],
  hash: [line, 'Chains it to the entry before, so that tampering shows.'],
});

const JournalConnection = connectionOf('JournalEntry', entry.output);

async function historyOf(
  context: Context,
  subjectId: string,
  args: PageArgs,
  newestFirst = false,
): Promise<Page<object>> {
  const listing = { entity: JournalEntry, order: 'revision', newestFirst } as const;
  const page = await pageWithin(context, listing, ['subjectId', subjectId], args);
  return { ...page, nodes: page.nodes.map(({ content, ...header }) => ({ ...header, ...content })) };
}

@Resolver(() => Incident)
export class IncidentHistoryResolver {
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'Grows by one with each entry in its history. For command.',
  })
  revision(@Ctx() context: Context, @Root() incident: Incident): Promise<number | null | undefined> {
    return readAs(context, incident.id, 'COMMAND', () =>
      context.batch('revision', incident.id, (ids) => readRevisions(context.db, ids)),
    );
  }

  @FieldResolver(() => JournalConnection, {
    nullable: true,
    description: 'Every change to it, oldest first. For command.',
  })
  history(
    @Ctx() context: Context,
    @Root() incident: Incident,
    @Args(() => PageArgs) page: PageArgs,
    @Argument('newestFirst', optional(yesNo), 'Starts from the latest instead.') newestFirst?: boolean | null,
  ): Promise<Page<object> | null> {
    return readAs(context, incident.id, 'COMMAND', () => historyOf(context, incident.id, page, newestFirst ?? false));
  }
}

@Resolver(() => Agency)
export class AgencyHistoryResolver {
  @FieldResolver(() => JournalConnection, {
    nullable: true,
    description: 'Every change to its members, tokens and resources, oldest first. For its administrators.',
  })
  history(
    @Ctx() context: Context,
    @Root() agency: Agency,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<object>> | null {
    return administers(context.actor, agency.id) ? historyOf(context, agency.id, page) : null;
  }
}
