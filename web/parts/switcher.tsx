import { Group, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { useLanguage, type Label } from '../language/language';

const SHOW = { en: 'Show', id: 'Tampilkan' };

interface Props<K extends string> {
  readonly choices: Readonly<Record<K, Label>>;
  readonly value: K;
  readonly onChange: (value: K) => void;
}

/** Picks one of a few ways to see a list. */
export function Switcher<K extends string>({ choices, value, onChange }: Props<K>): ReactNode {
  const { say } = useLanguage();
  return (
    <Group>
      <SegmentedControl
        size="sm"
        aria-label={say(SHOW)}
        value={value}
        onChange={(chosen) => onChange(chosen as K)}
        data={Object.entries<Label>(choices).map(([key, label]) => ({ value: key, label: say(label) }))}
      />
    </Group>
  );
}
