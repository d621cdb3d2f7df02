import { Group } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Named } from '../hub/graphql';
import { usePages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { kindAndType, PRIORITIES, REQUEST_STATES, STALE } from '../language/resources';
import { WORDS } from '../language/words';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Aside, Moment } from '../parts/particulars';
import { Switcher } from '../parts/switcher';
import { Tag } from '../parts/tag';
import { Raise } from './raising';
import { RequestLink } from './request-link';
import { Shortfalls } from './shortfalls';
import { ASKING } from './words';

const REQUESTS = graphql(`
  query Requests($id: ID!, $states: [ResourceRequestState!], $after: String) {
    incident(id: $id) {
      resourceRequests(filter: { states: $states }, first: 25, after: $after) {
        nodes {
          id
          number
          state
          priority
          deliverTo
          awaitsMySignature
          requestedBy {
            name
          }
          agency {
            name
          }
          items {
            number
            kind
            type
            quantity
            neededAt
          }
          orders {
            stale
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

const TITLE = { en: 'Resource requests', id: 'Permintaan sumber daya' };
const OURS = { en: 'Those of your agency.', id: 'Permintaan dari instansi Anda.' };
const YOURS_TO_SIGN = { en: 'You can sign', id: 'Dapat Anda tanda tangani' };
const SHOWN = { open: { en: 'Open', id: 'Berjalan' }, all: { en: 'All', id: 'Semua' } };
const EMPTY = {
  open: {
    en: 'No request is open. Anyone on the incident can raise one.',
    id: 'Tidak ada permintaan yang berjalan. Siapa pun pada insiden ini dapat mengajukannya.',
  },
  all: { en: 'Nothing has been requested yet.', id: 'Belum ada permintaan.' },
};
const OPEN = (Object.keys(REQUEST_STATES) as Named<'ResourceRequestState'>[]).filter(
  (state) => !['FILLED', 'DENIED', 'CANCELLED'].includes(state),
);

export function RequestList(): ReactNode {
  const { id, mayContribute, inCommand } = useIncident();
  const { say, number } = useLanguage();
  const [shown, setShown] = useState<keyof typeof SHOWN>('open');
  const pages = usePages(
    REQUESTS,
    { id, states: shown === 'open' ? OPEN : null },
    ({ incident }) => incident?.resourceRequests,
  );
  return (
    <Panel title={say(TITLE)} note={!inCommand && say(OURS)} actions={mayContribute && <Raise />}>
      {inCommand && <Shortfalls />}
      <Switcher choices={SHOWN} value={shown} onChange={setShown} />
      <Paged pages={pages} empty={EMPTY[shown]}>
        {(requests) => (
          <Listing
            rows={requests}
            keyOf={(request) => request.id}
            columns={[
              { label: ASKING.number, cell: (request) => <RequestLink id={request.id}>{request.number}</RequestLink> },
              { label: ASKING.priority, cell: ({ priority }) => <Tag {...PRIORITIES[priority]} /> },
              {
                label: ASKING.wanted,
                cell: ({ items, deliverTo }) => (
                  <>
                    {items.map((item) => `${number(item.quantity)} × ${kindAndType(item)}`).join('; ')}
                    <Aside>{deliverTo}</Aside>
                  </>
                ),
              },
              {
                label: ASKING.neededAt,
                cell: ({ items }) => (
                  <Moment at={items.map(({ neededAt }) => neededAt).reduce((a, b) => (a < b ? a : b))} />
                ),
              },
              {
                label: ASKING.requestedBy,
                cell: ({ requestedBy, agency }) => (
                  <>
                    {requestedBy.name}
                    <Aside>{agency?.name}</Aside>
                  </>
                ),
              },
              {
                label: WORDS.status,
                cell: ({ state, awaitsMySignature, orders }) => (
                  <Group gap={4}>
                    <Tag {...REQUEST_STATES[state]} />
                    {awaitsMySignature && <Tag tone="caution" words={YOURS_TO_SIGN} />}
                    {orders.some(({ stale }) => stale) && <Tag {...STALE} />}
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
