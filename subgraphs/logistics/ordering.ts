import { Fill } from './fills/fill';
import { FillResolver } from './fills/resolver';
import { OrderFieldsResolver } from './orders/fields-resolver';
import { ResourceOrder } from './orders/order';
import { findOrder } from './orders/reading';
import { IncidentOrdersResolver, OrderResolver, orderStream } from './orders/resolver';
import { RequestFieldsResolver } from './requests/fields-resolver';
import { ResourceRequest } from './requests/request';
import { IncidentRequestsResolver, RequestResolver } from './requests/resolver';
import { REQUEST_STREAMS } from './requests/streams';
import { PlannedWork } from './shortfalls/planned-work';
import { ShortfallResolver } from './shortfalls/resolver';
import { ThresholdsResolver } from './thresholds/resolver';
import { IncidentThresholds } from './thresholds/thresholds';

/** The part of Logistics that takes a need from the ICS 215, through a request and an order, to a deployment. */
export const ordering = {
  entities: [Fill, IncidentThresholds, PlannedWork, ResourceOrder, ResourceRequest],
  resolvers: [
    ShortfallResolver,
    ThresholdsResolver,
    RequestResolver,
    RequestFieldsResolver,
    IncidentRequestsResolver,
    ...REQUEST_STREAMS,
    OrderResolver,
    OrderFieldsResolver,
    IncidentOrdersResolver,
    orderStream,
    FillResolver,
  ],
  entityLookups: { ResourceOrder: findOrder },
};
