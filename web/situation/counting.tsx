/** What figure reports and rapid assessments share: where and when was counted, and whether it counts. */
import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, InputProps } from '../fields/field';
import { RegionInput } from '../fields/region-input';
import { hubNow } from '../hub/clock';
import type { Operation } from '../hub/graphql';
import { useLinkState, useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Tag } from '../parts/tag';

function AreaInput(props: InputProps): ReactNode {
  return <RegionInput {...props} near={useIncident().region} anyPlace />;
}

export const AREA: Field = {
  name: 'area',
  kind: 'line',
  Input: AreaInput,
  label: { en: 'Area counted', id: 'Wilayah yang dihitung' },
  hint: { en: 'Empty means the whole incident', id: 'Kosong berarti seluruh insiden' },
};

export const AS_OF: Field = {
  name: 'asOf',
  kind: 'instant',
  label: { en: 'Counted at', id: 'Waktu penghitungan' },
  hint: { en: 'Empty means now', id: 'Kosong berarti saat ini' },
};

/** The latest count stands, so one that waits in the outbox must not be dated by its arrival. */
export function useCountedAt(): (typed: string | null | undefined) => string | null {
  const connected = useLinkState().status === 'connected';
  return (typed) => typed ?? (connected ? null : hubNow().toISOString());
}

const STATES = {
  ACCEPTED: { tone: 'good', words: { en: 'Accepted', id: 'Diterima' } },
  AWAITING_ACCEPTANCE: { tone: 'waiting', words: { en: 'Awaits acceptance', id: 'Menunggu diterima' } },
  STRUCK: { tone: 'bad', words: { en: 'Struck out', id: 'Dicoret' } },
} as const;
const ACCEPT = { en: 'Accept', id: 'Terima' };

interface Props {
  readonly id: string;
  readonly state: keyof typeof STATES;
  readonly agencyId: string | undefined;
  readonly accept: Operation<unknown, { id: string }>;
  readonly strike: Operation<unknown, { id: string; reason: string }>;
}

/** Where a count stands, and what the viewer may do about it. */
export function Vetting({ id, state, agencyId, accept, strike }: Props): ReactNode {
  const { viewer } = useSession();
  const { may, mayContribute } = useIncident();
  const vets = may(['SITUATION_UNIT_LEADER']);
  const waits = state === 'AWAITING_ACCEPTANCE';
  const strikes = vets ? state !== 'STRUCK' : waits && mayContribute && viewer?.agency.id === agencyId;
  return (
    <Group gap={4}>
      <Tag {...STATES[state]} />
      {vets && waits && (
        <Action
          words={ACCEPT}
          operation={accept}
          variables={() => ({ id })}
          button={{ size: 'compact-xs', variant: 'filled' }}
        />
      )}
      {strikes && (
        <Action
          words={WORDS.strike}
          fields={REASON}
          draft={`strike.${id}`}
          operation={strike}
          variables={({ reason }: { reason: string }) => ({ id, reason })}
          button={{ size: 'compact-xs' }}
        />
      )}
    </Group>
  );
}
