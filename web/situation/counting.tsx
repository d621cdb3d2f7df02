/** What figure reports and rapid assessments share: where and when was counted, and whether it counts. */
import { Checkbox, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { THE_WHOLE, WHOLE } from '../counts/table';
import type { Field, InputProps } from '../fields/field';
import { RegionInput } from '../fields/region-input';
import { hubNow } from '../hub/clock';
import type { Operation } from '../hub/graphql';
import { useLinkState, useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action, REASON } from '../parts/action';
import { Tag } from '../parts/tag';

function AreaInput(props: InputProps): ReactNode {
  const { say } = useLanguage();
  const { region } = useIncident();
  const whole = props.value === WHOLE;
  return (
    <Stack gap={6}>
      <Checkbox label={say(THE_WHOLE)} checked={whole} onChange={() => props.onChange(whole ? null : WHOLE)} />
      {!whole && <RegionInput {...props} near={region} anyPlace />}
    </Stack>
  );
}

/** It has no default: a count with a forgotten area would replace every area's. Its value may be `WHOLE`. */
export const AREA: Field = {
  name: 'area',
  kind: 'line',
  required: true,
  Input: AreaInput,
  label: { en: 'Area counted', id: 'Wilayah yang dihitung' },
};

export const SOURCE: Field = {
  name: 'source',
  kind: 'line',
  required: true,
  label: { en: 'Who counted', id: 'Sumber data' },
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

/** The Situation Unit may correct or strike any count, and an agency its own until that is accepted. */
export function useMayAmend(state: Props['state'], agencyId: string | undefined): boolean {
  const { viewer } = useSession();
  const { may, mayContribute } = useIncident();
  if (may(['SITUATION_UNIT_LEADER'])) return state !== 'STRUCK';
  return state === 'AWAITING_ACCEPTANCE' && mayContribute && viewer?.agency.id === agencyId;
}

/** Where a count stands, and what the viewer may do about it. */
export function Vetting({ id, state, agencyId, accept, strike }: Props): ReactNode {
  const vets = useIncident().may(['SITUATION_UNIT_LEADER']);
  const waits = state === 'AWAITING_ACCEPTANCE';
  const strikes = useMayAmend(state, agencyId);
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
