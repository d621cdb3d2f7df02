import { Checkbox } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Named, type ResultOf } from '../../hub/graphql';
import { usePages } from '../../hub/reading';
import { useViewer } from '../../hub/session';
import { useLanguage } from '../../language/language';
import type { Marked } from '../../language/resources';
import { WORDS } from '../../language/words';
import { Action } from '../../parts/action';
import { Detail } from '../../parts/detail';
import { Listing, type Column } from '../../parts/listing';
import { Paged } from '../../parts/loaded';
import { Tag } from '../../parts/tag';
import { REPLAY } from './controls';

const DELIVERIES = graphql(`
  query DestinationDeliveries($id: ID!, $state: DeliveryState, $after: String) {
    destination(id: $id) {
      deliveries(state: $state, first: 20, after: $after) {
        nodes {
          id
          kind
          state
          cursor
          reportNumber
          queuedAt
          attempts
          failure
          incident {
            name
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
const RESEND = graphql('mutation ResendDelivery($id: ID!) { resendDelivery(id: $id) { id } }');

type Delivery = NonNullable<ResultOf<typeof DELIVERIES>['destination']>['deliveries']['nodes'][number];

const STATES: Record<Named<'DeliveryState'>, Marked> = {
  WAITING: { tone: 'waiting', words: { en: 'Waiting', id: 'Menunggu' } },
  DELIVERED: { tone: 'good', words: { en: 'Delivered', id: 'Terkirim' } },
  SET_ASIDE: { tone: 'caution', words: { en: 'Set aside', id: 'Disisihkan' } },
  WITHDRAWN: { tone: 'plain', words: { en: 'Withdrawn', id: 'Ditarik' } },
};

// prettier-ignore
const SAYS = {
  REPORT: { en: 'ICS 209 no.', id: 'ICS 209 no.' },
  REMINDER: { en: 'Reminder', id: 'Pengingat' },
  TEST: { en: 'A test', id: 'Kiriman uji' },
  what: { en: 'What', id: 'Kiriman' },
  queued: { en: 'Queued', id: 'Masuk antrean' },
  attempts: { en: 'Attempts', id: 'Percobaan' },
  onlySetAside: { en: 'Only what was set aside', id: 'Hanya yang disisihkan' },
  none: { en: 'There is no such delivery yet.', id: 'Belum ada kiriman seperti itu.' },
  resend: { en: 'Send again', id: 'Kirim lagi' },
  replay: { en: 'Replay from here', id: 'Ulang dari sini' },
  replaying: { en: 'This report and every later one are sent again, in order.', id: 'Laporan ini dan semua sesudahnya dikirim ulang, berurutan.' },
};

export function Deliveries({ id }: { id: string }): ReactNode {
  const { say, time, number } = useLanguage();
  const { readOnly } = useViewer();
  const [setAside, onlySetAside] = useState(false);
  const pages = usePages(
    DELIVERIES,
    { id, state: setAside ? 'SET_ASIDE' : null },
    (result) => result.destination?.deliveries,
  );
  const columns: Column<Delivery>[] = [
    {
      label: SAYS.what,
      cell: ({ kind, reportNumber, incident }) => (
        <>
          {say(SAYS[kind])} {reportNumber}
          <Detail parts={[incident?.name]} />
        </>
      ),
    },
    { label: SAYS.queued, cell: ({ queuedAt }) => time(queuedAt) },
    { label: SAYS.attempts, numeric: true, cell: ({ attempts }) => number(attempts) },
    {
      label: WORDS.status,
      cell: ({ state, failure }) => (
        <>
          <Tag {...STATES[state]} />
          <Detail parts={[failure]} />
        </>
      ),
    },
  ];
  const actions = ({ id: deliveryId, state, cursor }: Delivery): ReactNode =>
    cursor !== null &&
    state !== 'WAITING' && (
      <>
        <Action words={SAYS.resend} operation={RESEND} variables={() => ({ id: deliveryId })} />
        <Action
          words={SAYS.replay}
          confirm={SAYS.replaying}
          operation={REPLAY}
          variables={() => ({ id, after: String(BigInt(cursor) - 1n) })}
        />
      </>
    );
  return (
    <>
      <Checkbox
        label={say(SAYS.onlySetAside)}
        checked={setAside}
        onChange={({ target }) => onlySetAside(target.checked)}
      />
      <Paged pages={pages} empty={SAYS.none}>
        {(rows) => (
          <Listing rows={rows} keyOf={(row) => row.id} columns={columns} actions={readOnly ? undefined : actions} />
        )}
      </Paged>
    </>
  );
}
