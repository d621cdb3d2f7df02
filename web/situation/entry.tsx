import { Divider, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';

interface Props {
  readonly title: string;
  readonly asOf: string;
  readonly place?: ReactNode;
  readonly struckReason: string | null;
  readonly aside: ReactNode;
  readonly children: ReactNode;
}

/** One source's count in a list of them. */
export function Entry({ title, asOf, place, struckReason, aside, children }: Props): ReactNode {
  const { say, time } = useLanguage();
  const { timeZone } = useIncident();
  return (
    <div role="group" aria-label={title}>
      <Divider mb={6} />
      <Group justify="space-between" gap={4}>
        <Text size="sm" fw={600} className="prose">
          {title}
        </Text>
        {aside}
      </Group>
      <Text size="xs" c="dimmed">
        {place} · {time(asOf, timeZone)}
      </Text>
      <Text component="div" size="sm" td={struckReason === null ? undefined : 'line-through'}>
        {children}
      </Text>
      {struckReason !== null && (
        <Text size="sm" className="prose">
          {say(WORDS.reason)}: {struckReason}
        </Text>
      )}
    </div>
  );
}
