import { Ctx, Mutation, Query, Resolver } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, IncidentId } from '../../../core/graph/decorators';
import { id, line } from '../../../core/values/primitives';
import { optional, type ValueOf } from '../../../core/values/value-type';
import { sealText } from '../../../domain/relay/seals';
import { Ics209, present } from '../ics209/view';
import { readRelayFeed, relayCursor, relayPage } from './feed';
import { fileRelayedReport } from './filing';
import { placeIn, savePlace } from './place';
import { sealOfReport } from './seal';

const Source = (): ParameterDecorator =>
  Argument('source', line, 'Names the hub that is followed, and who reads it there.');

@Resolver()
export class RelayResolver {
  @Query(() => relayPage.output, {
    description: 'What `macs relay` follows: the incidents that the caller sees as a center or closer, as they change.',
  })
  relayFeed(
    @Ctx() context: Context,
    @Argument('after', optional(relayCursor), 'The last page’s cursor. Without it, the beginning.')
    after?: string | null,
  ): Promise<ValueOf<typeof relayPage>> {
    return readRelayFeed(context, after);
  }

  @Query(() => String, {
    nullable: true,
    description:
      'An approved report as a center sees it, whoever asks, sealed by the hub that approved it. Not for the public.',
  })
  ics209Seal(@Ctx() context: Context, @Argument('id', id, 'The report.') reportId: string): Promise<string | null> {
    return sealOfReport(context, reportId);
  }

  @Query(() => String, { nullable: true, description: 'The cursor that the caller last saved for this source.' })
  relayCursor(@Ctx() context: Context, @Source() source: string): Promise<string | null> {
    return placeIn(context, source);
  }

  @Mutation(() => String, { description: 'Keeps how far the caller’s relay has come. For administrators.' })
  async saveRelayCursor(
    @Ctx() context: Context,
    @Source() source: string,
    @Argument('cursor', relayCursor, 'From the source’s `relayFeed`.') cursor: string,
  ): Promise<string> {
    return (await savePlace(context, source, cursor)).cursor;
  }

  @Mutation(() => Ics209, {
    description:
      'Publishes a relayed incident’s next report. One that is here already only loses the blocks that have been taken back since. For administrators of the agency that filed the incident.',
  })
  async fileRelayedIcs209(
    @Ctx() context: Context,
    @IncidentId() incidentId: string,
    @Argument('seal', sealText, 'Its `ics209Seal`, from a hub that has it.') seal: string,
  ): Promise<Ics209 | null> {
    return present(context, await fileRelayedReport(context, incidentId, seal));
  }
}
