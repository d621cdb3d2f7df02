import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Action } from '../parts/action';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { AGENCY } from './pickers';
import type { Roster } from './roster';

const SET = graphql(
  'mutation SetSharing($incidentId: ID!, $input: SharingInput!) { setSharing(incidentId: $incidentId, input: $input) { id } }',
);
const SHARE = graphql(
  'mutation Share($incidentId: ID!, $agencyId: ID!) { shareWithCenter(incidentId: $incidentId, agencyId: $agencyId) { id } }',
);
const STOP = graphql(
  'mutation StopSharing($incidentId: ID!, $agencyId: ID!) { stopSharingWithCenter(incidentId: $incidentId, agencyId: $agencyId) { id } }',
);

// prettier-ignore
const SAID = {
  title: { en: 'Sharing', id: 'Berbagi' },
  note: { en: 'The centers that cover its region follow it in any case.', id: 'Pusdalops yang membawahi wilayahnya selalu memantau.' },
  share: { en: 'Share with a center', id: 'Bagikan ke pusdalops' },
  stop: { en: 'Stop sharing', id: 'Hentikan berbagi' },
};

// prettier-ignore
const SWITCHES = [
  {
    name: 'public',
    means: { en: 'Anyone, without signing in, may read the public blocks of approved reports.', id: 'Siapa pun, tanpa masuk, dapat membaca blok publik dari laporan yang disetujui.' },
    on: { en: 'Public', id: 'Terbuka untuk publik' },
    off: { en: 'Not public', id: 'Tidak terbuka untuk publik' },
    turnOn: { en: 'Make it public', id: 'Buka untuk publik' },
    turnOff: { en: 'Close it to the public', id: 'Tutup untuk publik' },
  },
  {
    name: 'liveStatus',
    means: { en: 'Partners and centers see each change as it is made, marked as not approved.', id: 'Mitra dan pusdalops melihat tiap perubahan saat itu juga, dengan tanda belum disetujui.' },
    on: { en: 'Live status is shared', id: 'Status langsung dibagikan' },
    off: { en: 'Live status is for command only', id: 'Status langsung hanya untuk komando' },
    turnOn: { en: 'Share live status', id: 'Bagikan status langsung' },
    turnOff: { en: 'Stop sharing live status', id: 'Hentikan status langsung' },
  },
] as const;

export function Sharing({ sharing }: { sharing: NonNullable<Roster['sharing']> }): ReactNode {
  const { say } = useLanguage();
  const { id: incidentId, may } = useIncident();
  const decides = may(['INCIDENT_COMMANDER'], true);
  const share = decides && (
    <Action
      words={SAID.share}
      fields={[AGENCY]}
      operation={SHARE}
      variables={({ agencyId }: { agencyId: string }) => ({ incidentId, agencyId })}
    />
  );
  return (
    <Panel title={say(SAID.title)} note={say(SAID.note)} actions={share}>
      {SWITCHES.map(({ name, means, on, off, turnOn, turnOff }) => (
        <Group key={name} justify="space-between" gap={4}>
          <div>
            <Tag tone={sharing[name] ? 'good' : 'locked'} words={sharing[name] ? on : off} />
            {sharing[name] && (
              <Text size="xs" c="dimmed">
                {say(means)}
              </Text>
            )}
          </div>
          {decides && (
            <Action
              key={String(sharing[name])}
              words={sharing[name] ? turnOff : turnOn}
              confirm={sharing[name] ? undefined : means}
              operation={SET}
              variables={() => ({ incidentId, input: { [name]: !sharing[name] } })}
            />
          )}
        </Group>
      ))}
      {sharing.centers.map(({ id: agencyId, name }) => (
        <Group key={agencyId} role="group" aria-label={name} justify="space-between" gap={4}>
          <Text size="sm">{name}</Text>
          {decides && <Action words={SAID.stop} operation={STOP} variables={() => ({ incidentId, agencyId })} />}
        </Group>
      ))}
    </Panel>
  );
}
