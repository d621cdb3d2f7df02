import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { useId, type ReactNode } from 'react';

interface Props {
  readonly title: string;
  /** A line on what it is for. */
  readonly note?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

function Heading({
  id,
  order,
  title,
  note,
  actions,
}: Omit<Props, 'children'> & { id?: string; order: 1 | 2 }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="xs">
      <div>
        <Title id={id} order={order}>
          {title}
        </Title>
        {note && (
          <Text component="div" size="sm" c="dimmed">
            {note}
          </Text>
        )}
      </div>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

/** A whole screen, with its one top heading. */
export function Screen({ children, ...heading }: Props): ReactNode {
  useDocumentTitle(`${heading.title} · macs-hub`);
  return (
    <Stack gap="sm">
      <Heading order={1} {...heading} />
      {children}
    </Stack>
  );
}

/** One subject on a screen. */
export function Panel({ children, ...heading }: Props): ReactNode {
  const id = useId();
  return (
    <Paper component="section" aria-labelledby={id} withBorder p="sm" miw={0}>
      <Stack gap="xs">
        <Heading id={id} order={2} {...heading} />
        {children}
      </Stack>
    </Paper>
  );
}
