import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useTitles } from '../forms/positions';
import { graphql } from '../hub/graphql';
import { useLive, usePages } from '../hub/reading';
import { usePacedRefetch } from '../hub/refreshing';
import { useLanguage } from '../language/language';
import { PRIORITIES } from '../language/resources';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { useNow } from '../parts/now';
import { Panel, Screen } from '../parts/panel';
import { Tag } from '../parts/tag';
import { useMyIncidents } from './my-incidents';
import { approvalsIn } from './waiting';

const REQUESTS = graphql(`
  query RequestsToSign($after: String) {
    requestsAwaitingMySignature(after: $after) {
      nodes {
        id
        number
        priority
        requestedAt
        items {
          kind
          quantity
        }
        incident {
          id
          name
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);
const NEW_REQUEST = graphql('subscription RequestToSign { requestAwaitingMySignature { id } }');
const CHANGES = graphql('subscription InboxChanges($ids: [ID!]) { incidentStatus(filter: { ids: $ids }) { asOf } }');

const TITLE = { en: 'Inbox', id: 'Kotak masuk' };
const NOTE = {
  en: 'What waits for your signature, or for that of someone you may act for, on your open incidents.',
  id: 'Yang menunggu tanda tangan Anda, atau jabatan yang boleh Anda wakili, pada insiden Anda yang masih terbuka.',
};
const INCIDENT = { en: 'Incident', id: 'Insiden' };
const APPROVALS = { en: 'Counts, forms, reports and messages', id: 'Hitungan, formulir, laporan, dan pesan' };
const NO_APPROVALS = { en: 'Nothing waits for your approval.', id: 'Tidak ada yang menunggu persetujuan Anda.' };
const REQUESTS_TITLE = { en: 'Resource requests', id: 'Permintaan sumber daya' };
const NO_REQUESTS = {
  en: 'No request waits for your signature.',
  id: 'Tidak ada permintaan yang menunggu tanda tangan Anda.',
};

function Approvals(): ReactNode {
  const { say } = useLanguage();
  const titles = useTitles();
  const incidents = useMyIncidents();
  const ids = incidents.data?.map(({ id }) => id) ?? [];
  useLive(CHANGES, ids.join() || null, () => ({ ids }), usePacedRefetch(incidents));
  const approvals = incidents.data?.flatMap((incident) =>
    approvalsIn(incident).map((approval) => ({ ...approval, incident })),
  );
  return (
    <Panel title={say(APPROVALS)}>
      <Paged pages={{ ...incidents, data: approvals }} empty={NO_APPROVALS}>
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              {
                label: { en: 'To approve', id: 'Untuk disetujui' },
                cell: ({ title, detail, path }) => (
                  <>
                    <Anchor component={Link} href={path} inherit>
                      {say(title)}
                    </Anchor>
                    {detail && (
                      <Text size="xs" c="dimmed">
                        {say(detail)}
                      </Text>
                    )}
                  </>
                ),
              },
              { label: INCIDENT, cell: ({ incident }) => incident.name },
              { label: { en: 'As', id: 'Sebagai' }, cell: ({ duties }) => titles(duties) },
            ]}
          />
        )}
      </Paged>
    </Panel>
  );
}

function Requests(): ReactNode {
  const { say, number, since } = useLanguage();
  const now = useNow();
  const requests = usePages(REQUESTS, {}, ({ requestsAwaitingMySignature }) => requestsAwaitingMySignature);
  useLive(NEW_REQUEST, 'inbox', () => ({}), usePacedRefetch(requests));
  return (
    <Panel title={say(REQUESTS_TITLE)}>
      <Paged pages={requests} empty={NO_REQUESTS}>
        {(rows) => (
          <Listing
            rows={rows}
            keyOf={({ id }) => id}
            columns={[
              {
                label: { en: 'Request', id: 'Permintaan' },
                cell: (request) => (
                  <Anchor component={Link} href={`~/incidents/${request.incident?.id}/requests/${request.id}`} inherit>
                    {request.number}:{' '}
                    {request.items.map(({ quantity, kind }) => `${number(quantity)} × ${kind}`).join(', ')}
                  </Anchor>
                ),
              },
              { label: INCIDENT, cell: ({ incident }) => incident?.name },
              { label: { en: 'Priority', id: 'Prioritas' }, cell: ({ priority }) => <Tag {...PRIORITIES[priority]} /> },
              {
                label: { en: 'Asked', id: 'Diminta' },
                cell: ({ requestedAt }) => since(requestedAt, Math.max(now, Date.parse(requestedAt))),
              },
            ]}
          />
        )}
      </Paged>
    </Panel>
  );
}

export default function Inbox(): ReactNode {
  const { say } = useLanguage();
  return (
    <Screen title={say(TITLE)} note={say(NOTE)}>
      <Approvals />
      <Requests />
    </Screen>
  );
}
