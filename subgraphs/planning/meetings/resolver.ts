import { Args, Ctx, FieldResolver, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Reason, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id } from '../../../core/values/primitives';
import { OperationalPeriod } from '../references';
import { Meeting, meetingEdit, meetingInput, type MeetingEdit, type MeetingInput } from './meeting';
import { cancelMeeting, meetingsOf, reviseMeeting, scheduleMeeting } from './meetings';

const MeetingConnection = connectionOf('Meeting', Meeting);

const MeetingId = (): ParameterDecorator => Argument('id', id, 'The meeting.');

const FOR_SITUATION = 'For the Situation Unit or above.';

@Resolver(() => OperationalPeriod)
export class MeetingResolver {
  @FieldResolver(() => MeetingConnection, {
    nullable: true,
    description: 'Its meetings in order of time, with those cancelled. For command and partners.',
  })
  meetings(
    @Ctx() context: Context,
    @Root() period: Reference,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Meeting> | null> {
    return meetingsOf(context, period.id, page);
  }

  @Mutation(() => Meeting, { description: `Puts a meeting on a period’s ICS 230. ${FOR_SITUATION}` })
  scheduleMeeting(
    @Ctx() context: Context,
    @Argument('periodId', id, 'The period that it plans, briefs or looks back on.') periodId: string,
    @Argument('input', meetingInput, 'The meeting.') input: MeetingInput,
  ): Promise<Meeting> {
    return scheduleMeeting(context, periodId, input);
  }

  @Mutation(() => Meeting, {
    description: `Moves or changes a meeting. CONFLICT where someone else has since. ${FOR_SITUATION}`,
  })
  reviseMeeting(
    @Ctx() context: Context,
    @MeetingId() meetingId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', meetingEdit, 'What to change.') edit: MeetingEdit,
  ): Promise<Meeting> {
    return reviseMeeting(context, meetingId, version, edit);
  }

  @Mutation(() => Meeting, { description: `Takes a meeting off the ICS 230. ${FOR_SITUATION}` })
  cancelMeeting(@Ctx() context: Context, @MeetingId() meetingId: string, @Reason() reason: string): Promise<Meeting> {
    return cancelMeeting(context, meetingId, reason);
  }
}
