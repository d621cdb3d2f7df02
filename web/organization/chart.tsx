import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Named } from '../hub/graphql';
import { useSession } from '../hub/session';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { usePositions } from '../language/positions';
import { Loading } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { Copyable } from '../sign-in/copyable';
import './chart.css';
import type { Holder } from './roster';
import { Assign, HolderActions, TRAINEE } from './staffing';
import { TransferCommand } from './transfer';

// prettier-ignore
const SAID = {
  title: { en: 'Organization chart', id: 'Struktur organisasi' },
  note: { en: 'The duties of a vacant position fall to the one above it.', id: 'Tugas jabatan yang kosong dipegang jabatan di atasnya.' },
  vacant: { en: 'Vacant', id: 'Kosong' },
  code: { en: 'Your member code, for another agency to give you a position', id: 'Kode anggota Anda, agar instansi lain dapat memberi Anda jabatan' },
};

type Position = Named<'Position'>;

/** Drawn even when vacant, so that a small incident shows what it can delegate. So is a spill's Environmental Unit. */
const SECTION_CHIEFS: readonly Position[] = [
  'OPERATIONS_SECTION_CHIEF',
  'PLANNING_SECTION_CHIEF',
  'LOGISTICS_SECTION_CHIEF',
  'FINANCE_SECTION_CHIEF',
];
const isChief = (position: Position): boolean => SECTION_CHIEFS.includes(position);

interface Props {
  readonly position: Position;
  readonly holders: readonly Holder[];
}

function Box({ position, holders }: Props): ReactNode {
  const { say } = useLanguage();
  const title = usePositions().titleOf(position);
  const seated = holders.filter((holder) => holder.position === position);
  return (
    <div role="group" aria-label={title} className="chart-box" data-vacant={seated.length === 0 || undefined}>
      <Text size="xs" c="dimmed">
        {title}
      </Text>
      {seated.length === 0 && (
        <Group justify="space-between" gap={0}>
          <Text size="sm" className="unknown">
            {say(SAID.vacant)}
          </Text>
          <Assign position={position} />
        </Group>
      )}
      {seated.map((holder) => (
        <div key={`${holder.member.id} ${holder.unit ?? ''}`}>
          <Text size="sm" fw={600}>
            {holder.member.name} {holder.trainee && <Tag words={TRAINEE} />}
          </Text>
          <Group justify="space-between" gap={0}>
            <Text size="xs">
              {[holder.unit, holder.member.agency.code, holder.contact].filter(Boolean).join(' · ')}
            </Text>
            <HolderActions holder={holder} last={position === 'INCIDENT_COMMANDER' && seated.length === 1} />
          </Group>
        </div>
      ))}
    </div>
  );
}

function Branch({ position, holders }: Props): ReactNode {
  const { options, above } = usePositions();
  const { oilSpill } = useIncident();
  const under = (chief: Position): Position[] =>
    options.map(({ value }) => value).filter((each) => above(each) === chief);
  const isDrawn = (each: Position): boolean =>
    isChief(each) ||
    (oilSpill && each === 'ENVIRONMENTAL_UNIT_LEADER') ||
    holders.some((holder) => holder.position === each) ||
    under(each).some(isDrawn);
  const drawn = under(position).filter(isDrawn);
  const rows = [drawn.filter((each) => !isChief(each)), drawn.filter(isChief)].filter((row) => row.length > 0);
  return (
    <li>
      <Box position={position} holders={holders} />
      {rows.map((row) => (
        <ul key={String(row.some(isChief))} className={above(position) ? undefined : 'chart-row'}>
          {row.map((each) => (
            <Branch key={each} position={each} holders={holders} />
          ))}
        </ul>
      ))}
    </li>
  );
}

export function Chart({ holders }: { holders: readonly Holder[] }): ReactNode {
  const { say } = useLanguage();
  const { viewer } = useSession();
  const { leadAgency } = useIncident();
  const known = usePositions().options.length > 0;
  return (
    <Panel
      title={say(SAID.title)}
      note={say(SAID.note)}
      actions={
        <>
          <TransferCommand />
          <Assign />
        </>
      }
    >
      {known ? (
        <ul className="chart">
          <Branch position="INCIDENT_COMMANDER" holders={holders} />
        </ul>
      ) : (
        <Loading />
      )}
      {viewer && viewer.agency.id !== leadAgency?.id && (
        <Stack maw={480}>
          <Copyable label={SAID.code} value={viewer.id} />
        </Stack>
      )}
    </Panel>
  );
}
