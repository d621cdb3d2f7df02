import type { ReactNode } from 'react';
import type { Place } from '../frame/places';
import { graphql } from '../hub/graphql';
import { useRefreshedBy } from '../hub/refreshing';
import { useIncident, type OpenIncident } from '../incident/context';
import { TabPages } from '../incident/pages';
import { OrderLog } from './order-log';
import { RequestList } from './request-list';
import { RequestPage } from './request-page';

const CHANGED = graphql('subscription RequestChanged($id: ID!) { resourceRequestChanged(incidentId: $id) { id } }');

const NAME = { en: 'Pages of requests', id: 'Halaman permintaan' };

const PAGES: readonly Place<OpenIncident>[] = [
  { path: '/', title: { en: 'Requests (213RR)', id: 'Permintaan (213RR)' }, Screen: RequestList },
  {
    path: '/orders',
    title: { en: 'Orders (260)', id: 'Pesanan (260)' },
    Screen: OrderLog,
    offered: ({ inCommand }) => inCommand,
  },
  { path: '/:requestId', Screen: RequestPage },
];

export default function Requests(): ReactNode {
  useRefreshedBy(CHANGED, { id: useIncident().id });
  return <TabPages name={NAME} places={PAGES} />;
}
