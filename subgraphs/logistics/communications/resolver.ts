import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, Inner, type Reference } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, type Page } from '../../../core/graph/paging';
import { count, id, line } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { channelRecords, type ChannelRecord } from '../../../formats/channels/record';
import { listOutcome, type ListOutcome } from '../../../formats/resources/record';
import { channelInput, type ChannelInput } from '../../../forms/logistics/ics217a';
import { Agency, Incident } from '../references';
import { RadioChannel } from './channel';
import { registerChannel, retireChannel, reviseChannel } from './channels';
import { fileChannels } from './filing';
import { channelsOn, ownChannels } from './reading';

const ChannelConnection = connectionOf('RadioChannel', RadioChannel);

const ChannelId = (): ParameterDecorator => Argument('id', id, 'The channel.');
const Text = (): ParameterDecorator =>
  Argument('text', optional(line), 'Part of a name, a number, a frequency, a section or a remark.');

@Resolver(() => RadioChannel)
export class ChannelResolver {
  @Query(() => ChannelConnection, { description: 'The caller’s agency’s radio channels, as listed. Needs a token.' })
  radioChannels(
    @Ctx() context: Context,
    @Text() text: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<RadioChannel>> {
    return ownChannels(context, { text, page });
  }

  @FieldResolver(() => Agency, { description: 'Whose list it is on.' })
  agency(@Root() { agencyId }: RadioChannel): Reference {
    return { id: agencyId };
  }

  @Mutation(() => RadioChannel, { description: 'Adds a channel to the caller’s agency’s list. For any member.' })
  registerRadioChannel(
    @Ctx() context: Context,
    @Argument('input', channelInput, 'The channel.') input: ChannelInput,
  ): Promise<RadioChannel> {
    return registerChannel(context, input);
  }

  @Mutation(() => RadioChannel, {
    description: 'Replaces one of the caller’s agency’s channels. CONFLICT where someone else has since.',
  })
  reviseRadioChannel(
    @Ctx() context: Context,
    @ChannelId() channelId: string,
    @Argument('version', count, 'The version that was read.') version: number,
    @Argument('input', channelInput, 'The channel, whole.') input: ChannelInput,
  ): Promise<RadioChannel> {
    return reviseChannel(context, channelId, version, input);
  }

  @Mutation(() => RadioChannel, {
    description: 'Takes a channel off the caller’s agency’s list. Signed plans keep it.',
  })
  retireRadioChannel(@Ctx() context: Context, @ChannelId() channelId: string): Promise<RadioChannel> {
    return retireChannel(context, channelId);
  }

  @Inner()
  @Mutation(() => listOutcome.output, { description: 'Applies an imported channel list, all of it or none.' })
  fileChannels(
    @Ctx() context: Context,
    @Argument('agencyId', id, 'Their owner.') agencyId: string,
    @Argument('records', channelRecords, 'The rows.') records: ChannelRecord[],
  ): Promise<ListOutcome> {
    return fileChannels(context, agencyId, records);
  }
}

@Resolver(() => Incident)
export class IncidentChannelsResolver {
  @FieldResolver(() => ChannelConnection, {
    nullable: true,
    description: 'The channels of the agencies that take part, for its ICS 205 to pick from. For command.',
  })
  radioChannels(
    @Ctx() context: Context,
    @Root() incident: Reference,
    @Text() text: string | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<RadioChannel> | null> {
    return channelsOn(context, incident.id, { text, page });
  }
}
