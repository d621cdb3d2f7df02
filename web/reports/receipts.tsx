import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../hub/graphql';
import { usePages, type Pages } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Listing } from '../parts/listing';
import { Paged } from '../parts/loaded';
import { Tag } from '../parts/tag';

const RECEIPTS = graphql(`
  query Receipts($reportId: ID!, $after: String) {
    proofOfDelivery(reportId: $reportId, after: $after) {
      nodes {
        agency {
          id
          name
        }
        acknowledgement {
          by
          acknowledgedAt
          note
        }
        deliveries {
          id
          channel
          state
          destinationState
          attempts
          deliveredAt
          nextAttemptAt
          failure
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`);

type Receipt = NonNullable<ResultOf<typeof RECEIPTS>['proofOfDelivery']>['nodes'][number];

// prettier-ignore
const SAID = {
  agency: { en: 'Agency', id: 'Instansi' },
  sent: { en: 'Sent', id: 'Pengiriman' },
  acknowledgement: { en: 'Acknowledgement', id: 'Konfirmasi' },
  acknowledged: { en: 'Acknowledged', id: 'Dikonfirmasi' },
  silent: { en: 'Not acknowledged', id: 'Belum dikonfirmasi' },
  onHub: { en: 'On the hub only', id: 'Hanya di hub' },
  nobody: { en: 'No center follows this incident. Share it with one under Organization.', id: 'Tidak ada pusdalops yang memantau insiden ini. Bagikan melalui tab Organisasi.' },
  attempts: { en: 'Attempts', id: 'Percobaan' },
  retry: { en: 'next try', id: 'dicoba lagi' },
  stopped: { en: 'Its destination is not active', id: 'Tujuannya tidak aktif' },
  WEBHOOK: { en: 'Webhook', id: 'Webhook' },
  EMAIL: { en: 'E-mail', id: 'Surel' },
};

const STATES = {
  DELIVERED: { tone: 'good', words: { en: 'Delivered', id: 'Terkirim' } },
  WAITING: { tone: 'waiting', words: { en: 'Waiting', id: 'Menunggu' } },
  RETRYING: { tone: 'caution', words: { en: 'Failing', id: 'Belum berhasil' } },
  SET_ASIDE: { tone: 'bad', words: { en: 'Failed', id: 'Gagal' } },
  WITHDRAWN: { tone: 'plain', words: { en: 'Withdrawn', id: 'Ditarik' } },
} as const;

export function useReceipts(reportId: string): Pages<Receipt> {
  return usePages(RECEIPTS, { reportId }, ({ proofOfDelivery }) => proofOfDelivery);
}

function Delivery({ delivery }: { delivery: Receipt['deliveries'][number] }): ReactNode {
  const { say, time } = useLanguage();
  const { timeZone } = useIncident();
  const { channel, state, destinationState, attempts, deliveredAt, nextAttemptAt, failure } = delivery;
  return (
    <div>
      <Group gap={6}>
        <Tag {...STATES[state === 'WAITING' && failure ? 'RETRYING' : state]} />
        {[say(SAID[channel]), deliveredAt && time(deliveredAt, timeZone)].filter(Boolean).join(' · ')}
        {state === 'WAITING' && destinationState !== 'ACTIVE' && <Tag tone="caution" words={SAID.stopped} />}
      </Group>
      {state !== 'DELIVERED' && failure && (
        <Text size="xs">
          <span lang="en">{failure}</span> · {say(SAID.attempts)}: {attempts}
          {nextAttemptAt && ` · ${say(SAID.retry)} ${time(nextAttemptAt, timeZone)}`}
        </Text>
      )}
    </div>
  );
}

export function Acknowledged({ acknowledgement }: Pick<Receipt, 'acknowledgement'>): ReactNode {
  const { time } = useLanguage();
  const { timeZone } = useIncident();
  if (!acknowledgement) return <Tag tone="waiting" words={SAID.silent} />;
  const { by, acknowledgedAt, note } = acknowledgement;
  return (
    <Text size="sm" className="prose">
      <Tag tone="good" words={SAID.acknowledged} /> {by} · {time(acknowledgedAt, timeZone)}
      {note && ` · “${note}”`}
    </Text>
  );
}

/** Who was sent one report, who acknowledged it, and what failed. */
export function Receipts({ reportId }: { reportId: string }): ReactNode {
  const { say } = useLanguage();
  return (
    <Paged pages={useReceipts(reportId)} empty={SAID.nobody}>
      {(receipts) => (
        <Listing
          rows={receipts}
          keyOf={({ agency }) => agency.id}
          columns={[
            { label: SAID.agency, cell: ({ agency }) => agency.name },
            {
              label: SAID.sent,
              cell: ({ deliveries }) => (
                <Stack gap={4}>
                  {deliveries.length === 0 && say(SAID.onHub)}
                  {deliveries.map((delivery) => (
                    <Delivery key={delivery.id} delivery={delivery} />
                  ))}
                </Stack>
              ),
            },
            {
              label: SAID.acknowledgement,
              cell: ({ acknowledgement }) => <Acknowledged acknowledgement={acknowledgement} />,
            },
          ]}
        />
      )}
    </Paged>
  );
}
