import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useRefreshedBy } from '../hub/refreshing';
import { useLanguage } from '../language/language';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { ADDRESSED_ORDER, OPEN_STATES } from './addressed-order';
import { OrderCard } from './order-card';

const ORDERS = graphql(
  `
    query AddressedOrders($states: [ResourceOrderState!], $after: String) {
      ordersAddressedToMyAgency(filter: { states: $states }, first: 10, after: $after) {
        nodes {
          ...AddressedOrder
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  `,
  [ADDRESSED_ORDER],
);
const ORDERED = graphql('subscription Ordered { orderAddressedToMyAgency { id } }');

const TITLE = { en: 'Orders', id: 'Pesanan' };
const NOTE = {
  en: 'What incidents ask of your agency. Fill what you can, and decline the rest so that they can ask elsewhere.',
  id: 'Yang diminta insiden dari instansi Anda. Penuhi yang sanggup, lalu tolak sisanya agar dapat dicarikan di tempat lain.',
};
const PAST = { en: 'Include finished orders', id: 'Sertakan pesanan yang selesai' };
const NONE = {
  en: 'No order is waiting. A new one appears here as soon as it is placed.',
  id: 'Tidak ada pesanan yang menunggu. Pesanan baru langsung muncul di sini.',
};

export function Orders(): ReactNode {
  const { say } = useLanguage();
  const [past, setPast] = useState(false);
  const pages = usePages(ORDERS, { states: past ? null : OPEN_STATES }, (result) => result.ordersAddressedToMyAgency);
  useRefreshedBy(ORDERED, {});
  return (
    <Panel
      title={say(TITLE)}
      note={say(NOTE)}
      actions={<Checkbox label={say(PAST)} checked={past} onChange={({ target }) => setPast(target.checked)} />}
    >
      <Paged pages={pages} empty={NONE}>
        {(orders) => orders.map((order) => <OrderCard key={order.id} order={order} />)}
      </Paged>
    </Panel>
  );
}
