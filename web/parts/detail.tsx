import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** A quiet line under something, of whichever of its parts are there. */
export function Detail({ parts }: { parts: readonly (string | false | null | undefined)[] }): ReactNode {
  const line = parts.filter(Boolean).join(' · ');
  return line ? (
    <Text size="sm" c="dimmed" className="prose">
      {line}
    </Text>
  ) : null;
}
