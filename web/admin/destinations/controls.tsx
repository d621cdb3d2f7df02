import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Field } from '../../fields/field';
import { graphql, type ResultOf } from '../../hub/graphql';
import { WORDS } from '../../language/words';
import { Action } from '../../parts/action';
import { Tag } from '../../parts/tag';
import type { Destination } from './destination';

const TEST = graphql('mutation TestDestination($id: ID!) { testDestination(id: $id) { state failure } }');
const PAUSE = graphql('mutation PauseDestination($id: ID!) { pauseDestination(id: $id) { id } }');
const RESUME = graphql('mutation ResumeDestination($id: ID!) { resumeDestination(id: $id) { id } }');
const REMOVE = graphql('mutation RemoveDestination($id: ID!) { removeDestination(id: $id) { id } }');
const ROTATE = graphql(
  'mutation RotateSecret($id: ID!, $overlapHours: Int) { rotateWebhookSecret(id: $id, overlapHours: $overlapHours) { secret } }',
);
export const REPLAY = graphql(
  'mutation ReplayDestination($id: ID!, $after: String!) { replayDestination(id: $id, after: $after) { id } }',
);

// prettier-ignore
const SAYS = {
  test: { en: 'Test', id: 'Uji' },
  pause: { en: 'Pause', id: 'Jeda' },
  resume: { en: 'Resume', id: 'Lanjutkan' },
  retry: { en: 'Try now', id: 'Coba sekarang' },
  replay: { en: 'Replay all', id: 'Kirim ulang semua' },
  replaying: { en: 'Every report that it is for is sent again, back to the hub’s first. To start at a later one, choose it under Deliveries.', id: 'Semua laporan yang sesuai dikirim ulang, sejak laporan pertama di hub. Untuk mulai dari laporan tertentu, pilih di Riwayat kirim.' },
  rotate: { en: 'Rotate the secret', id: 'Ganti kunci' },
  removing: { en: 'What is waiting is not sent, and the address is forgotten. The record of deliveries stays.', id: 'Yang masih menunggu tidak dikirim, dan alamatnya dihapus. Riwayat kirim tetap tersimpan.' },
  arrived: { en: 'The test arrived', id: 'Kiriman uji sampai' },
  pending: { en: 'The test is still waiting', id: 'Kiriman uji masih menunggu' },
  failed: { en: 'The test failed', id: 'Kiriman uji gagal' },
};

// prettier-ignore
const OVERLAP: readonly Field[] = [
  { name: 'overlapHours', kind: 'count', required: true, label: { en: 'Hours for which the old secret signs too', id: 'Berapa jam kunci lama masih dipakai' }, hint: { en: 'Give 0 if it has leaked.', id: 'Isi 0 jika kunci bocor.' } },
];

type Tested = ResultOf<typeof TEST>['testDestination'];

function Verdict({ state, failure }: Tested): ReactNode {
  if (state === 'DELIVERED') return <Tag tone="good" words={SAYS.arrived} />;
  if (state === 'WAITING') return <Tag tone="waiting" words={SAYS.pending} />;
  return (
    <>
      <Tag tone="bad" words={SAYS.failed} /> <span lang="en">{failure}</span>
    </>
  );
}

interface Props {
  readonly destination: Destination;
  readonly failing: boolean;
  readonly onSecret: (secret: string) => void;
}

export function Controls({ destination: { id, channel, state }, failing, onSecret }: Props): ReactNode {
  const [tested, setTested] = useState<Tested>();
  const active = state === 'ACTIVE';
  const it = (): { id: string } => ({ id });
  return (
    <>
      <Action
        words={SAYS.test}
        operation={TEST}
        variables={it}
        onDone={({ testDestination }) => setTested(testDestination)}
      />
      {active && failing && <Action words={SAYS.retry} operation={RESUME} variables={it} />}
      {active ? (
        <Action words={SAYS.pause} operation={PAUSE} variables={it} />
      ) : (
        <Action words={SAYS.resume} operation={RESUME} variables={it} />
      )}
      <Action words={SAYS.replay} confirm={SAYS.replaying} operation={REPLAY} variables={() => ({ id, after: '0' })} />
      {channel === 'WEBHOOK' && (
        <Action
          words={SAYS.rotate}
          operation={ROTATE}
          fields={OVERLAP}
          initial={{ overlapHours: 24 }}
          variables={({ overlapHours }: { overlapHours: number }) => ({ id, overlapHours })}
          onDone={({ rotateWebhookSecret }) => onSecret(rotateWebhookSecret.secret)}
        />
      )}
      <Action words={WORDS.remove} confirm={SAYS.removing} operation={REMOVE} variables={it} />
      <Text component="div" role="status" size="sm" className="prose">
        {tested && <Verdict {...tested} />}
      </Text>
    </>
  );
}
