import { Args, Ctx, FieldResolver, Mutation, Query, Resolver, Root } from 'type-graphql';
import type { Context } from '../../../core/context';
import { Argument, OwnAgencyId } from '../../../core/graph/decorators';
import { connectionOf, PageArgs, pageWithin, type Page } from '../../../core/graph/paging';
import { countFrom, cursor, id } from '../../../core/values/primitives';
import { optional } from '../../../core/values/value-type';
import { Agency } from '../agencies/agency';
import { Delivery, deliveryState, type DeliveryState } from '../deliveries/delivery';
import * as controls from './controls';
import {
  Destination,
  IssuedWebhook,
  mailboxInput,
  webhookInput,
  type MailboxInput,
  type WebhookInput,
} from './destination';
import { addMailbox, addWebhook, destinationsOf, findDestination, rotateWebhookSecret } from './destinations';

const DestinationConnection = connectionOf('Destination', Destination);
const DeliveryConnection = connectionOf('Delivery', Delivery);

const DestinationId = (): ParameterDecorator => Argument('id', id, 'The webhook or mailbox.');
const WHO = 'For the agency’s administrators.';
const USUAL_OVERLAP_HOURS = 24;

@Resolver(() => Agency)
export class AgencyDestinationsResolver {
  @FieldResolver(() => DestinationConnection, {
    nullable: true,
    description: 'Its webhooks and mailboxes. For its administrators.',
  })
  destinations(
    @Ctx() context: Context,
    @Root() agency: Agency,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Destination> | null> {
    return destinationsOf(context, agency.id, page);
  }
}

@Resolver(() => Destination)
export class DestinationResolver {
  @Query(() => Destination, { nullable: true, description: `A webhook or a mailbox, even a removed one. ${WHO}` })
  destination(@Ctx() context: Context, @DestinationId() destinationId: string): Promise<Destination | null> {
    return findDestination(context, destinationId);
  }

  @FieldResolver(() => DeliveryConnection, { description: 'What it has been sent and is owed, newest first.' })
  deliveries(
    @Ctx() context: Context,
    @Root() destination: Destination,
    @Argument('state', optional(deliveryState), 'Only those in this state, such as SET_ASIDE.')
    state: DeliveryState | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
  ): Promise<Page<Delivery>> {
    const where = state ? { sql: 'item.state = :state', values: { state } } : undefined;
    const listing = { entity: Delivery, order: 'sequence', newestFirst: true, where } as const;
    return pageWithin(context, listing, ['destinationId', destination.id], page);
  }

  @Mutation(() => IssuedWebhook, {
    description: `Sends the caller’s agency each report approved from now on that it may see. ${WHO}`,
  })
  addWebhook(
    @Ctx() context: Context,
    @Argument('input', webhookInput, 'The webhook.') input: WebhookInput,
    @OwnAgencyId() agencyId?: string | null,
  ): Promise<IssuedWebhook> {
    return addWebhook(context, input, agencyId);
  }

  @Mutation(() => Destination, {
    description: `Mails the caller’s agency each report approved from now on that it may see. ${WHO}`,
  })
  addMailbox(
    @Ctx() context: Context,
    @Argument('input', mailboxInput, 'The mailbox.') input: MailboxInput,
    @OwnAgencyId() agencyId?: string | null,
  ): Promise<Destination> {
    return addMailbox(context, input, agencyId);
  }

  @Mutation(() => IssuedWebhook, {
    description: `Gives a webhook a new secret. For a while it is signed with both. ${WHO}`,
  })
  rotateWebhookSecret(
    @Ctx() context: Context,
    @Argument('id', id, 'The webhook.') webhookId: string,
    @Argument(
      'overlapHours',
      optional(countFrom(0, 720)),
      `How long the old secret still signs: ${USUAL_OVERLAP_HOURS} by default, 0 for one that has leaked.`,
    )
    overlapHours?: number | null,
  ): Promise<IssuedWebhook> {
    return rotateWebhookSecret(context, webhookId, overlapHours ?? USUAL_OVERLAP_HOURS);
  }

  @Mutation(() => Destination, { description: `Holds a destination’s reports until it is resumed. ${WHO}` })
  pauseDestination(@Ctx() context: Context, @DestinationId() destinationId: string): Promise<Destination> {
    return controls.pauseDestination(context, destinationId);
  }

  @Mutation(() => Destination, {
    description: `Sends what is waiting at once, whether it was paused, disabled or between retries. ${WHO}`,
  })
  resumeDestination(@Ctx() context: Context, @DestinationId() destinationId: string): Promise<Destination> {
    return controls.resumeDestination(context, destinationId);
  }

  @Mutation(() => Delivery, {
    description: `Sends one test message, ahead of whatever is waiting, and returns what became of it. ${WHO}`,
  })
  testDestination(@Ctx() context: Context, @DestinationId() destinationId: string): Promise<Delivery> {
    return controls.testDestination(context, destinationId);
  }

  @Mutation(() => Destination, {
    description: `Sends again, in order, every report after a cursor that the agency may see now. ${WHO}`,
  })
  replayDestination(
    @Ctx() context: Context,
    @DestinationId() destinationId: string,
    @Argument('after', cursor, 'The cursor of the last report not to send. "0" is the beginning.') after: string,
  ): Promise<Destination> {
    return controls.replayDestination(context, destinationId, after);
  }

  @Mutation(() => Delivery, { description: `Sends one report again, such as one that was set aside. ${WHO}` })
  resendDelivery(
    @Ctx() context: Context,
    @Argument('id', id, 'The earlier delivery.') deliveryId: string,
  ): Promise<Delivery> {
    return controls.resendDelivery(context, deliveryId);
  }

  @Mutation(() => Destination, {
    description: `Ends a destination for good, and forgets its address and secret. ${WHO}`,
  })
  removeDestination(@Ctx() context: Context, @DestinationId() destinationId: string): Promise<Destination> {
    return controls.removeDestination(context, destinationId);
  }
}
