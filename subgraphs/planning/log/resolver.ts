import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import { isMember } from '../../../core/auth/actor';
import type { Context } from '../../../core/context';
import { Argument, IncidentId, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Incident } from '../references';
import { LogEntry, logEntryInput, logFilter, type LogEntryInput, type LogFilter } from './entry';
import { logActivity, logEntriesOf, strikeLogEntry } from './log';

const LogEntryConnection = connectionOf('LogEntry', LogEntry);

@Resolver(() => LogEntry)
export class LogEntryResolver {
  @FieldResolver(() => Boolean, { description: 'Whether the caller wrote it.' })
  writtenByMe(@Ctx() { actor }: Context, @Root() entry: LogEntry): boolean {
    return isMember(actor, entry.memberId);
  }
}

@Resolver(() => Incident)
export class LogResolver {
  @FieldResolver(() => LogEntryConnection, {
    nullable: true,
    description: 'Its activity logs’ entries, last written first. Command sees all; a partner, its own agency’s.',
  })
  logEntries(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Argument('filter', optional(logFilter), 'Which are wanted.') filter: LogFilter | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<LogEntry> | null> {
    return logEntriesOf(context, incident.id, filter ?? {}, page);
  }

  @Mutation(() => LogEntry, { description: 'Adds a line to the caller’s ICS 214. For anyone who takes part.' })
  logActivity(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('input', logEntryInput, 'The entry.') input: LogEntryInput,
  ): Promise<LogEntry> {
    return logActivity(context, incidentId, input);
  }

  @Mutation(() => LogEntry, {
    description:
      'Strikes out an entry, which stays legible. For its author, those above them, and the Documentation Unit.',
  })
  strikeLogEntry(
    @Ctx() context: Context,
    @Argument('id', id, 'The entry.') entryId: string,
    @Reason() reason: string,
  ): Promise<LogEntry> {
    return strikeLogEntry(context, entryId, reason);
  }
}
