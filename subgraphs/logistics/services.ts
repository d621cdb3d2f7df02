import { channelAvailability } from './communications/availability';
import { RadioChannel } from './communications/channel';
import { contactList } from './communications/contact-list';
import { radioPlan } from './communications/radio-plan';
import { ChannelResolver, IncidentChannelsResolver } from './communications/resolver';
import { medicalPlan } from './medical/document';

/** The Service Branch's part of the plan: communications, and medical care for responders. */
export const services = {
  entities: [RadioChannel],
  resolvers: [
    ChannelResolver,
    IncidentChannelsResolver,
    ...channelAvailability,
    ...contactList,
    ...medicalPlan,
    ...radioPlan,
  ],
} as const;
