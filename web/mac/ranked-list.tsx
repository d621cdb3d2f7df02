import { ActionIcon, Group, Stack, Text, VisuallyHidden } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconX } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useLanguage, type Label } from '../language/language';
import { CandidateLine, type Candidate } from './candidate';

const MOVES = [
  { by: -1, Icon: IconArrowUp, words: { en: 'Move up', id: 'Naikkan' } },
  { by: 1, Icon: IconArrowDown, words: { en: 'Move down', id: 'Turunkan' } },
];
const DROP = { en: 'Leave unranked', id: 'Keluarkan dari urutan' };

interface Props {
  readonly name: Label;
  readonly incidents: readonly Candidate[];
  /** Without it, the list is only shown. */
  readonly onChange?: (incidents: readonly Candidate[]) => void;
}

/** A button keeps the focus as its row moves, so pressing it again moves the same incident on. */
export function RankedList({ name, incidents, onChange }: Props): ReactNode {
  const { say } = useLanguage();
  const list = useRef<HTMLDivElement>(null);
  const [told, tell] = useState('');

  function move(incident: Candidate, to: number, button: HTMLElement): void {
    if (!incidents[to]) return;
    flushSync(() => onChange?.(incidents.filter((each) => each !== incident).toSpliced(to, 0, incident)));
    button.focus();
    tell(`${incident.name}: ${to + 1} / ${incidents.length}`);
  }

  function drop(index: number): void {
    onChange?.(incidents.toSpliced(index, 1));
    list.current?.focus();
  }

  return (
    <div ref={list} tabIndex={-1} style={{ outline: 'none' }}>
      <Stack component="ol" aria-label={say(name)} gap={6} m={0} p={0}>
        {incidents.map((incident, index) => (
          <Group component="li" key={incident.id} gap={4} wrap="nowrap">
            <Text fw={700} size="lg" miw={28} ta="center">
              {index + 1}
            </Text>
            <CandidateLine incident={incident} />
            {onChange &&
              MOVES.map(({ by, Icon, words }) => (
                <ActionIcon
                  key={by}
                  variant="default"
                  size={30}
                  aria-label={`${say(words)}: ${incident.name}`}
                  aria-disabled={!incidents[index + by]}
                  data-disabled={!incidents[index + by] || undefined}
                  onClick={({ currentTarget }) => move(incident, index + by, currentTarget)}
                >
                  <Icon size={16} aria-hidden />
                </ActionIcon>
              ))}
            {onChange && (
              <ActionIcon
                variant="default"
                size={30}
                aria-label={`${say(DROP)}: ${incident.name}`}
                onClick={() => drop(index)}
              >
                <IconX size={16} aria-hidden />
              </ActionIcon>
            )}
          </Group>
        ))}
      </Stack>
      <VisuallyHidden role="status">{told}</VisuallyHidden>
    </div>
  );
}
