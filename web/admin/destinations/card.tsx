import { Button, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import { hubNow } from '../../hub/clock';
import type { Named } from '../../hub/graphql';
import { useViewer } from '../../hub/session';
import { useLanguage } from '../../language/language';
import type { Marked } from '../../language/resources';
import { Detail } from '../../parts/detail';
import { Tag } from '../../parts/tag';
import { Selection } from '../selection';
import { Controls } from './controls';
import { Deliveries } from './deliveries';
import { LANGUAGES, type Destination } from './destination';

const STATES: Record<Named<'DestinationState'>, Marked> = {
  ACTIVE: { tone: 'good', words: { en: 'Active', id: 'Aktif' } },
  PAUSED: { tone: 'caution', words: { en: 'Paused', id: 'Dijeda' } },
  DISABLED: { tone: 'bad', words: { en: 'Disabled by the receiver', id: 'Dinonaktifkan penerima' } },
  REMOVED: { tone: 'plain', words: { en: 'Removed', id: 'Dihapus' } },
};
const FAILING: Marked = { tone: 'bad', words: { en: 'Failing', id: 'Gagal kirim' } };

// prettier-ignore
const SAYS = {
  WEBHOOK: { en: 'Webhook', id: 'Webhook' },
  EMAIL: { en: 'Mailbox', id: 'Kotak surat' },
  waiting: { en: 'waiting', id: 'menunggu' },
  setAside: { en: 'set aside', id: 'disisihkan' },
  next: { en: 'Next try', id: 'Dicoba lagi' },
  last: { en: 'Last delivered', id: 'Terakhir terkirim' },
  never: { en: 'Nothing delivered yet', id: 'Belum ada yang terkirim' },
  oldSecret: { en: 'The old secret signs too, until', id: 'Kunci lama masih dipakai hingga' },
  deliveries: { en: 'Deliveries', id: 'Riwayat kirim' },
};

interface Props {
  readonly destination: Destination;
  readonly onSecret: (secret: string) => void;
}

export function DestinationCard({ destination, onSecret }: Props): ReactNode {
  const { say, time, number } = useLanguage();
  const { readOnly } = useViewer();
  const heading = useId();
  const [listed, setListed] = useState(false);
  const { id, channel, address, language, state, waiting, setAside, delivered, oldSecretExpiresAt } = destination;
  const failing = waiting.nodes.find(({ failure }) => failure);
  const last = delivered.nodes[0]?.deliveredAt;
  const overlaps = oldSecretExpiresAt && new Date(oldSecretExpiresAt) > hubNow();
  return (
    <Paper component="article" aria-labelledby={heading} withBorder p="xs">
      <Stack gap={6}>
        <Group gap={6}>
          <Title id={heading} order={3}>
            {address}
          </Title>
          <Tag {...(failing && state === 'ACTIVE' ? FAILING : STATES[state])} />
          {waiting.totalCount > 0 && (
            <Tag tone="waiting" words={`${number(waiting.totalCount)} ${say(SAYS.waiting)}`} />
          )}
          {setAside.totalCount > 0 && (
            <Tag tone="caution" words={`${number(setAside.totalCount)} ${say(SAYS.setAside)}`} />
          )}
        </Group>
        <div>
          <Text size="sm">
            <Selection filter={destination.filter} />
          </Text>
          <Detail
            parts={[
              say(SAYS[channel]),
              language && say(LANGUAGES[language]),
              last ? `${say(SAYS.last)}: ${time(last)}` : say(SAYS.never),
              overlaps && `${say(SAYS.oldSecret)} ${time(oldSecretExpiresAt)}`,
            ]}
          />
          <Detail
            parts={[
              failing?.failure,
              state === 'ACTIVE' && failing?.nextAttemptAt && `${say(SAYS.next)}: ${time(failing.nextAttemptAt)}`,
            ]}
          />
        </div>
        <Group gap={4}>
          <Button variant={listed ? 'light' : 'default'} aria-expanded={listed} onClick={() => setListed(!listed)}>
            {say(SAYS.deliveries)}
          </Button>
          {!readOnly && <Controls destination={destination} failing={failing !== undefined} onSecret={onSecret} />}
        </Group>
        {listed && <Deliveries id={id} />}
      </Stack>
    </Paper>
  );
}
