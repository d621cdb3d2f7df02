import { Delivery } from './deliveries/delivery';
import { DeliveryResolver } from './deliveries/resolver';
import { Destination } from './destinations/destination';
import { AgencyDestinationsResolver, DestinationResolver } from './destinations/resolver';
import { Acknowledgement } from './receipts/receipt';
import { ReceiptResolver } from './receipts/resolver';

/** The features that take a report to an agency's webhooks and mailboxes, and show that it arrived. */
export const dispatch = {
  entities: [Acknowledgement, Delivery, Destination],
  resolvers: [AgencyDestinationsResolver, DeliveryResolver, DestinationResolver, ReceiptResolver],
} as const;
