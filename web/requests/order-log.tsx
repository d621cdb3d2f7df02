import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType, ORDER_STATES, PRIORITIES, STALE } from '../language/resources';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Moment } from '../parts/particulars';
import { Switcher } from '../parts/switcher';
import { Tag } from '../parts/tag';
import { RequestLink } from './request-link';
import { ASKING } from './words';

const ORDERS = graphql(`
  query OrderLog($id: ID!, $filter: ResourceOrderFilter, $after: String) {
    incident(id: $id) {
      resourceOrders(filter: $filter, first: 25, after: $after) {
        nodes {
          id
          controlNumber
          state
          stale
          priority
          placedAt
          supplier
          request {
            id
          }
          cost {
            amount
            currency
          }
          addressees {
            agency {
              name
            }
          }
          lines {
            kind
            type
            quantity
          }
        }
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);

const TITLE = { en: 'Resource orders', id: 'Pesanan sumber daya' };
const EMPTY = {
  en: 'There is no such order. One is placed from a request that has all its signatures.',
  id: 'Tidak ada pesanan seperti itu. Pesanan dibuat dari permintaan yang tanda tangannya sudah lengkap.',
};
const SHOWN = { all: { en: 'All', id: 'Semua' }, open: { en: 'Open', id: 'Berjalan' }, stale: STALE.words };
const FILTERS: Record<keyof typeof SHOWN, Named<'ResourceOrderFilter'>> = {
  all: {},
  open: { states: ['PLACED', 'PARTLY_FILLED'] },
  stale: { stale: true },
};

export function OrderLog(): ReactNode {
  const { id } = useIncident();
  const { say, number, money } = useLanguage();
  const [shown, setShown] = useState<keyof typeof SHOWN>('all');
  const pages = usePages(ORDERS, { id, filter: FILTERS[shown] }, ({ incident }) => incident?.resourceOrders);
  return (
    <Panel title={say(TITLE)}>
      <Switcher choices={SHOWN} value={shown} onChange={setShown} />
      <Paged pages={pages} empty={EMPTY}>
        {(orders) => (
          <Listing
            rows={orders}
            keyOf={(order) => order.id}
            columns={[
              {
                label: ASKING.number,
                cell: ({ request, controlNumber }) =>
                  request ? <RequestLink id={request.id}>{controlNumber}</RequestLink> : controlNumber,
              },
              { label: ASKING.priority, cell: ({ priority }) => <Tag {...PRIORITIES[priority]} /> },
              {
                label: ASKING.wanted,
                cell: ({ lines }) => lines.map((line) => `${number(line.quantity)} × ${kindAndType(line)}`).join('; '),
              },
              {
                label: ASKING.orderedFrom,
                cell: ({ supplier, addressees }) => supplier ?? addressees.map(({ agency }) => agency?.name).join(', '),
              },
              { label: ASKING.placed, cell: ({ placedAt }) => <Moment at={placedAt} /> },
              { label: ASKING.cost, numeric: true, cell: ({ cost }) => cost && money(cost) },
              {
                label: WORDS.status,
                cell: ({ state, stale }) => (
                  <Group gap={4}>
                    <Tag {...ORDER_STATES[state]} />
                    {stale && <Tag {...STALE} />}
                  </Group>
                ),
              },
            ]}
          />
        )}
      </Paged>
    </Panel>
  );
}
